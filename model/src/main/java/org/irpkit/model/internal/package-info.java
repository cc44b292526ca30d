/** Shared by irpkit's modules. Not part of the public interface. */
@NullMarked
package org.irpkit.model.internal;

import org.jspecify.annotations.NullMarked;
