/** The network family behind the commands. */
@NullMarked
package org.irpkit.cli.internal.network;

import org.jspecify.annotations.NullMarked;
