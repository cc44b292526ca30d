/** What all readers and writers share: decoding, tables, JSON, numbers and safe output. */
@NullMarked
package org.irpkit.instances.internal;

import org.jspecify.annotations.NullMarked;
