/** What the network methods share: flows, packing, the routing local search and the incumbent. */
@NullMarked
package org.irpkit.heuristics.internal.network;

import org.jspecify.annotations.NullMarked;
