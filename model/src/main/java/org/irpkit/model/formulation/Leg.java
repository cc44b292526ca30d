package org.irpkit.model.formulation;

import org.irpkit.model.mip.Variable;

/**
 * Says that a variable counts trips between two sites. In an undirected formulation {@code from <
 * to}, and the trip may go either way. A route's variable has a leg for each of its arcs.
 */
public record Leg(int from, int to, Variable variable) {}
