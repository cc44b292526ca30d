/** JMH benchmarks. They are not part of the library. */
@NullMarked
package org.irpkit.benchmarks;

import org.jspecify.annotations.NullMarked;
