/** The flat data and the mutable solution on which every single-depot search works. */
@NullMarked
package org.irpkit.heuristics.internal.state;

import org.jspecify.annotations.NullMarked;
