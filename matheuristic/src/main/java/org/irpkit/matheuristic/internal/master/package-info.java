/** The two master LPs, with their rows, columns and Lagrangian bounds. */
@NullMarked
package org.irpkit.matheuristic.internal.master;

import org.jspecify.annotations.NullMarked;
