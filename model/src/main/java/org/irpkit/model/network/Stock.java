package org.irpkit.model.network;

import java.util.Arrays;

/**
 * One commodity at one site. Immutable. Quantities are whole units. A series holds one value for
 * all days, or one for each day.
 */
public final class Stock {
  private final int[] flow;
  private final int[] freeCapacity;
  private final int initial;
  private final double excessCost;
  private final double shortageCost;

  private Stock(
      int[] flow, int[] freeCapacity, int initial, double excessCost, double shortageCost) {
    this.flow = flow;
    this.freeCapacity = freeCapacity;
    this.initial = initial;
    this.excessCost = excessCost;
    this.shortageCost = shortageCost;
  }

  /** A stock with this release, at a depot, or this demand, at a customer. The rest is 0. */
  public static Stock daily(int... flow) {
    return new Stock(flow.clone(), new int[1], 0, 0, 0);
  }

  public Stock withInitial(int level) {
    return new Stock(flow, freeCapacity, level, excessCost, shortageCost);
  }

  /** Sets the level up to which a night is free, and the price of each unit above it. */
  public Stock withExcess(double price, int... free) {
    return new Stock(flow, free.clone(), initial, price, shortageCost);
  }

  /** Customers only: sets the price of each unit of demand that is not met. */
  public Stock withShortageCost(double price) {
    return new Stock(flow, freeCapacity, initial, excessCost, price);
  }

  /** The day's release or demand. */
  public int flow(int day) {
    return flow[flow.length == 1 ? 0 : day];
  }

  /** The level that may stay for free on the night after a day. */
  public int freeCapacity(int day) {
    return freeCapacity[freeCapacity.length == 1 ? 0 : day];
  }

  public int initial() {
    return initial;
  }

  /** Per unit and night above the free capacity. */
  public double excessCost() {
    return excessCost;
  }

  /** Per unit of demand that is not met. */
  public double shortageCost() {
    return shortageCost;
  }

  /** Whether there is any initial stock, release or demand. */
  public boolean isUsed() {
    return initial > 0 || Arrays.stream(flow).anyMatch(quantity -> quantity > 0);
  }

  boolean spans(int days) {
    return (flow.length == 1 || flow.length == days)
        && (freeCapacity.length == 1 || freeCapacity.length == days);
  }
}
