package org.irpkit.matheuristic.internal.master;

import java.util.BitSet;
import java.util.List;

/**
 * What a node's children start from: its rows beyond the master's own, its columns, and its basis.
 *
 * @param basics a bit for each of the master's rows, each of these rows, and each column
 * @param centre the multipliers of its best bound, for the rows in that order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record MasterStart(
    List<MasterRow> rows, List<Column> columns, BitSet basics, double[] centre) {}
