/** Families of valid inequalities. Each works on any formulation, under any variant. */
@NullMarked
package org.irpkit.model.cut;

import org.jspecify.annotations.NullMarked;
