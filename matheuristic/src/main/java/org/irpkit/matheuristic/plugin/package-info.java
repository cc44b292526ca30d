/** The parts of branch-cut-and-price that a researcher can replace. */
@NullMarked
package org.irpkit.matheuristic.plugin;

import org.jspecify.annotations.NullMarked;
