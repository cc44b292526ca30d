/** What only the service loader calls. */
@NullMarked
package org.irpkit.lp.internal;

import org.jspecify.annotations.NullMarked;
