/** The {@code irp} command. */
@NullMarked
package org.irpkit.cli;

import org.jspecify.annotations.NullMarked;
