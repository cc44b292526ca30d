/** Simulated annealing over a network's routes, with cargo that follows by descent. */
@NullMarked
package org.irpkit.heuristics.internal.network.anneal;

import org.jspecify.annotations.NullMarked;
