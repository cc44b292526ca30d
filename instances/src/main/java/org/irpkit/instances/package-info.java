/** Readers, writers and a generator for single-depot instances and plans. */
@NullMarked
package org.irpkit.instances;

import org.jspecify.annotations.NullMarked;
