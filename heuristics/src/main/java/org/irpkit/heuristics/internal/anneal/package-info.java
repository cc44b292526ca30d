/** Simulated annealing over ruin-and-recreate moves, with vehicle capacity as a priced limit. */
@NullMarked
package org.irpkit.heuristics.internal.anneal;

import org.jspecify.annotations.NullMarked;
