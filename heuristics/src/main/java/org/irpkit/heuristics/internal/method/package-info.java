/** What the published methods share around their searches. */
@NullMarked
package org.irpkit.heuristics.internal.method;

import org.jspecify.annotations.NullMarked;
