/** A solver-neutral mixed-integer program, and the interface to its solvers. */
@NullMarked
package org.irpkit.model.mip;

import org.jspecify.annotations.NullMarked;
