/** The checker's rules, one class each. They share no code with any search or formulation. */
@NullMarked
package org.irpkit.model.internal.check;

import org.jspecify.annotations.NullMarked;
