/** One MIP solve as a step of a matheuristic. */
@NullMarked
package org.irpkit.matheuristic.internal.step;

import org.jspecify.annotations.NullMarked;
