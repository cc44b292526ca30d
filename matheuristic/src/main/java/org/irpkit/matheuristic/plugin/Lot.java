package org.irpkit.matheuristic.plugin;

/**
 * Units of one customer that may arrive on the same days. Number the units in the order of their
 * delivery: each first fits in the tank on some day, and is consumed on some day.
 *
 * @param size in quantity steps
 * @param firstDay the first day on which the units fit, from 0
 * @param lastDay the last day on which they may arrive
 * @param needed false for units that only fill the tank at the end
 */
public record Lot(int customer, long size, int firstDay, int lastDay, boolean needed) {}
