/** The route sets of the path-flow matheuristic. */
@NullMarked
package org.irpkit.matheuristic.internal.pathflow;

import org.jspecify.annotations.NullMarked;
