/** The report: one HTML file that holds a checked plan's figures and the scripts that draw them. */
@NullMarked
package org.irpkit.cli.internal.report;

import org.jspecify.annotations.NullMarked;
