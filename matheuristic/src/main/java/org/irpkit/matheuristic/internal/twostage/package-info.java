/** The first stage of the two-stage method. */
@NullMarked
package org.irpkit.matheuristic.internal.twostage;

import org.jspecify.annotations.NullMarked;
