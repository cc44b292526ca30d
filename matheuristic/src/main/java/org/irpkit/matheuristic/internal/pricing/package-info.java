/** Labelling: the route of least reduced cost on one day. */
@NullMarked
package org.irpkit.matheuristic.internal.pricing;

import org.jspecify.annotations.NullMarked;
