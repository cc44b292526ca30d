/** Matrices of distances and durations, in the forms that programs and people give them. */
@NullMarked
package org.irpkit.instances.internal.matrix;

import org.jspecify.annotations.NullMarked;
