/** Lower bounds by cutting planes, and the exact method. */
@NullMarked
package org.irpkit.matheuristic.bound;

import org.jspecify.annotations.NullMarked;
