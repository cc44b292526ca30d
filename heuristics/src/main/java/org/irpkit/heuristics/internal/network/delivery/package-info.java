/**
 * Bouvier et al.'s neighbourhoods as MILPs. They are stated and read here, and solved elsewhere.
 */
@NullMarked
package org.irpkit.heuristics.internal.network.delivery;

import org.jspecify.annotations.NullMarked;
