/** The single-depot problem as mixed-integer programs, under every variant. */
@NullMarked
package org.irpkit.model.formulation;

import org.jspecify.annotations.NullMarked;
