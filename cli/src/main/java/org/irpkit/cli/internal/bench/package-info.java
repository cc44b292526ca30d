/** Campaigns: many runs, kept in a folder, run locally or on Slurm, and summarised. */
@NullMarked
package org.irpkit.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
