/** Column generation, cutting and branching on a master LP. */
@NullMarked
package org.irpkit.matheuristic.internal.tree;

import org.jspecify.annotations.NullMarked;
