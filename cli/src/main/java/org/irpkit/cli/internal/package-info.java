/** What the commands share: options, progress, errors, and one face over both problem families. */
@NullMarked
package org.irpkit.cli.internal;

import org.jspecify.annotations.NullMarked;
