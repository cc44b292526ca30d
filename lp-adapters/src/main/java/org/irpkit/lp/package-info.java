/** MIP solvers on HiGHS and on OR-Tools. The only package with native code. */
@NullMarked
package org.irpkit.lp;

import org.jspecify.annotations.NullMarked;
