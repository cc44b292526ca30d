/** Routing within one day, with the quantities fixed: tours, Split and route moves. */
@NullMarked
package org.irpkit.heuristics.internal.routing;

import org.jspecify.annotations.NullMarked;
