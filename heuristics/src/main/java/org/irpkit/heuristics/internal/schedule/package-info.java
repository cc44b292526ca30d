/**
 * The delivery schedule (DS) operator of Zhao, Archetti, Pham and Vidal, "Large Neighborhood and
 * Hybrid Genetic Search for Inventory Routing Problems", section 4.
 */
@NullMarked
package org.irpkit.heuristics.internal.schedule;

import org.jspecify.annotations.NullMarked;
