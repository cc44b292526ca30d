/** Proofs by counting that an instance has no feasible plan, in words for its author. */
@NullMarked
package org.irpkit.model.diagnosis;

import org.jspecify.annotations.NullMarked;
