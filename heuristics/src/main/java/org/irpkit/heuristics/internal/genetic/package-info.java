/** Hybrid genetic search: one engine, bred for the IRP or for one day's CVRP. */
@NullMarked
package org.irpkit.heuristics.internal.genetic;

import org.jspecify.annotations.NullMarked;
