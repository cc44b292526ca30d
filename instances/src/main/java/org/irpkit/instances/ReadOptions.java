package org.irpkit.instances;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.irpkit.model.Metric;
import org.jspecify.annotations.Nullable;

/** What a file leaves out, or what replaces its own values. Immutable. */
public final class ReadOptions {
  /** Takes everything from the file, and ignores warnings. */
  public static final ReadOptions DEFAULT = new ReadOptions();

  // Written only on a fresh copy, before anyone else sees it.
  @Nullable Integer vehicles;
  @Nullable Double vehicleCapacity;
  @Nullable Integer days;
  @Nullable Path distances;
  @Nullable Metric metric;
  @Nullable DecimalMark decimalMark;
  int quantityDecimals;
  Consumer<String> warnings = warning -> {};

  private ReadOptions() {}

  /** The fleet size, which Archetti's format lacks. */
  public ReadOptions withVehicles(int value) {
    return change(copy -> copy.vehicles = value);
  }

  /** In the file's unit of quantity. */
  public ReadOptions withVehicleCapacity(double value) {
    return change(copy -> copy.vehicleCapacity = value);
  }

  /** The horizon. Where the file gives values by day, it must agree with them. */
  public ReadOptions withDays(int value) {
    return change(copy -> copy.days = value);
  }

  /** A CSV matrix of leg costs, to use in place of the coordinates. */
  public ReadOptions withDistances(Path value) {
    return change(copy -> copy.distances = value);
  }

  public ReadOptions withMetric(Metric value) {
    return change(copy -> copy.metric = value);
  }

  /** Settles numbers such as 1,250 where the file itself does not. */
  public ReadOptions withDecimalMark(DecimalMark value) {
    return change(copy -> copy.decimalMark = value);
  }

  /** Lets deliveries have at least so many decimals, even if the file's quantities have fewer. */
  public ReadOptions withQuantityDecimals(int value) {
    return change(copy -> copy.quantityDecimals = value);
  }

  /** Hears of what the reader passed over or assumed, such as a column it does not know. */
  public ReadOptions withWarnings(Consumer<String> value) {
    return change(copy -> copy.warnings = value);
  }

  private ReadOptions change(Consumer<ReadOptions> edit) {
    ReadOptions copy = new ReadOptions();
    copy.vehicles = vehicles;
    copy.vehicleCapacity = vehicleCapacity;
    copy.days = days;
    copy.distances = distances;
    copy.metric = metric;
    copy.decimalMark = decimalMark;
    copy.quantityDecimals = quantityDecimals;
    copy.warnings = warnings;
    edit.accept(copy);
    return copy;
  }
}
