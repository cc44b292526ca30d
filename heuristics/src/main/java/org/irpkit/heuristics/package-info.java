/** Search in pure Java, and the operators from which it is built. */
@NullMarked
package org.irpkit.heuristics;

import org.jspecify.annotations.NullMarked;
