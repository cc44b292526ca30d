/** The methods for networks that need no MIP solver. */
@NullMarked
package org.irpkit.heuristics.network;

import org.jspecify.annotations.NullMarked;
