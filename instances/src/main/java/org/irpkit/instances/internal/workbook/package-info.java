/** Reads and writes .xlsx workbooks. Its libraries are loaded only when a file is one. */
@NullMarked
package org.irpkit.instances.internal.workbook;

import org.jspecify.annotations.NullMarked;
