/** Readers, writers and a generator for networks and their plans. */
@NullMarked
package org.irpkit.instances.network;

import org.jspecify.annotations.NullMarked;
