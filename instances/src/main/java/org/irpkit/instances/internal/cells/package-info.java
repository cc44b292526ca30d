/** What people write in headings and cells: units, days, times and degrees. */
@NullMarked
package org.irpkit.instances.internal.cells;

import org.jspecify.annotations.NullMarked;
