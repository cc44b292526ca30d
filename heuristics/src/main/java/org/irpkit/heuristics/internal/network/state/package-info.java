/** A network plan under search, with incremental costs and undo. */
@NullMarked
package org.irpkit.heuristics.internal.network.state;

import org.jspecify.annotations.NullMarked;
