package org.irpkit.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.cli.internal.network.NetworkProblem;
import org.irpkit.instances.DecimalMark;
import org.irpkit.instances.InputException;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceLabels;
import org.irpkit.instances.ReadOptions;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.model.Instance;
import org.irpkit.model.InvalidInstanceException;
import org.irpkit.model.Metric;
import org.irpkit.model.Objective;
import org.irpkit.model.Policy;
import org.irpkit.model.Shortage;
import org.irpkit.model.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads an instance: what the file leaves out, and the rules. */
public final class InstanceOptions {
  /** Where the ending levels come from. */
  enum EndingStock {
    FILE,
    INITIAL
  }

  /** A command with no other options. */
  @Command
  private static final class Alone {
    @Mixin private InstanceOptions options;
  }

  @Spec private CommandSpec self;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--vehicles",
      paramLabel = "K",
      description = "The fleet size, in place of the file's.")
  private @Nullable Integer vehicles;

  @Option(
      names = "--capacity",
      paramLabel = "Q",
      description = "The vehicle capacity, in place of the file's. For several, see --fleet.")
  private @Nullable String capacity;

  @Option(
      names = "--days",
      paramLabel = "T",
      description = "The horizon. It cuts a table's dates short, and repeats its weekdays.")
  private @Nullable Integer days;

  @Mixin private TableOptions tables;

  @Option(
      names = "--speed",
      paramLabel = "V",
      description = "Distance per hour, which gives the travel times.")
  private @Nullable Double speed;

  @Option(
      names = "--maximum-duration",
      paramLabel = "MINUTES",
      converter = Converters.RouteDuration.class,
      description = "The longest route of every vehicle type: 480, 8h or 8:00.")
  private @Nullable Double maximumDuration;

  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      description = "rounded-euclidean, euclidean or great-circle.")
  private @Nullable Metric metric;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma, where the file leaves it in doubt.")
  private @Nullable DecimalMark decimalMark;

  @Option(
      names = "--quantity-decimals",
      paramLabel = "N",
      description = "Let deliveries have N decimals, even if the file's quantities have fewer.")
  private int quantityDecimals;

  @Option(names = "--objective", paramLabel = "GOAL", description = "cost or logistic-ratio.")
  private @Nullable Objective objective;

  @Option(
      names = "--stock-out",
      paramLabel = "RHO",
      description = "Allow lost sales. A unit short costs RHO times the holding cost.")
  private @Nullable Double stockOut;

  @Option(
      names = "--backorder",
      paramLabel = "RHO",
      description = "Allow backorders. A unit late costs RHO times the holding cost a day.")
  private @Nullable Double backorder;

  @Option(names = "--policy", paramLabel = "POLICY", description = "maximum-level or order-up-to.")
  private @Nullable Policy policy;

  @Option(
      names = "--ending-stock",
      paramLabel = "RULE",
      description =
          "file (default) keeps the file's ending levels; initial also lets no customer end lower than it starts.")
  private EndingStock endingStock = EndingStock.FILE;

  @Option(
      names = "--charge-initial-stock",
      negatable = true,
      description = "Pay holding cost on the initial stock too, as older papers do.")
  private @Nullable Boolean chargeInitialStock;

  /** The options that {@link #toArguments()} gave, for a run in another process. */
  public static InstanceOptions parse(List<String> arguments) {
    Alone alone = new Alone();
    Converters.install(new CommandLine(alone)).parseArgs(arguments.toArray(String[]::new));
    return alone.options;
  }

  /** The options that the user gave, as a command line would spell them. */
  public List<String> toArguments() {
    List<String> arguments = new ArrayList<>();
    for (OptionSpec option : self.options()) {
      Object value = option.getValue();
      if (value instanceof Boolean on) {
        arguments.add(on ? option.longestName() : "--no-" + option.longestName().substring(2));
      } else if (value instanceof List<?> values) {
        values.forEach(each -> arguments.add(option.longestName() + "=" + each));
      } else if (value != null && !option.originalStringValues().isEmpty()) {
        arguments.add(
            option.longestName()
                + "="
                + (value instanceof Path path
                    ? path.toAbsolutePath()
                    : option.originalStringValues().get(0)));
      }
    }
    return arguments;
  }

  /** Reads an instance of either family. Warnings go to standard error. */
  public LoadedProblem read(Path path) {
    if (!NetworkFiles.recognises(path)) {
      return readWithRules(path);
    }
    if (!toArguments().isEmpty()) {
      throw new InputException(
          path,
          "this is a network, and "
              + toArguments().get(0).replaceFirst("=.*", "")
              + " is for single-depot instances");
    }
    return new NetworkProblem(NetworkFiles.read(path), Files.isDirectory(path));
  }

  /** Reads an instance for a command that serves the single-depot problem only. */
  public Instance readSingleDepot(Path path) {
    return readSingleDepotProblem(path).instance();
  }

  SingleDepotProblem readSingleDepotProblem(Path path) {
    if (NetworkFiles.recognises(path)) {
      throw new InputException(
          path, "this is a network, and the command is for single-depot instances");
    }
    return readWithRules(path);
  }

  private SingleDepotProblem readWithRules(Path path) {
    List<InstanceLabels> labels = new ArrayList<>();
    Instance instance = InstanceFiles.read(path, readOptions().withLabels(labels::add));
    Variant variant = rules(instance.variant());
    try {
      if (endingStock == EndingStock.INITIAL) {
        instance = instance.toBuilder().endNoLowerThanStart().build();
      }
      instance = variant.equals(instance.variant()) ? instance : instance.withVariant(variant);
    } catch (InvalidInstanceException e) {
      throw new InputException(path, String.valueOf(e.getMessage()));
    }
    warnOfFreeShortage(instance);
    return new SingleDepotProblem(instance, labels.get(0), this::warn);
  }

  /** The tables that are read beside the instance's own file. */
  public List<Path> files() {
    return tables.files();
  }

  /**
   * As {@link Output#requireWritable}, where the result may not replace one of the tables either.
   */
  public void requireWritable(@Nullable Path path, @Nullable Path... others) {
    Output.requireWritable(path, others);
    files().forEach(file -> Output.requireWritable(path, file));
  }

  private ReadOptions readOptions() {
    ReadOptions options =
        ReadOptions.DEFAULT.withWarnings(this::warn).withQuantityDecimals(quantityDecimals);
    options = vehicles == null ? options : options.withVehicles(vehicles);
    if (capacity != null) {
      boolean oneVehicle = vehicles != null && vehicles == 1;
      options =
          options.withVehicleCapacity(
              CapacityFlag.parse(capacity, decimalMark, oneVehicle, this::warn));
    }
    options = days == null ? options : options.withDays(days);
    options = tables.addTo(options);
    options = speed == null ? options : options.withSpeed(speed);
    options = maximumDuration == null ? options : options.withMaximumDuration(maximumDuration);
    options = metric == null ? options : options.withMetric(metric);
    return decimalMark == null ? options : options.withDecimalMark(decimalMark);
  }

  private Variant rules(Variant own) {
    if (stockOut != null && backorder != null) {
      throw new IllegalArgumentException("give --stock-out or --backorder, not both");
    }
    Double factor = stockOut != null ? stockOut : backorder;
    return new Variant(
        objective == null ? own.objective() : objective,
        stockOut != null
            ? Shortage.LOST_SALES
            : backorder != null ? Shortage.BACKORDERS : own.shortage(),
        factor == null ? own.shortageFactor() : factor,
        policy == null ? own.policy() : policy,
        chargeInitialStock == null ? own.chargesInitialStock() : chargeInitialStock);
  }

  private void warnOfFreeShortage(Instance instance) {
    long free =
        IntStream.rangeClosed(1, instance.customers())
            .filter(
                customer ->
                    instance.ownShortageCost(customer).isEmpty()
                        && instance.shortageCost(customer) == 0)
            .count();
    if (instance.variant().shortage() != Shortage.FORBIDDEN && free > 0) {
      warn(
          "shortage costs nothing at "
              + Figures.count(free, "customer")
              + ", where RHO times the holding cost is 0; give them a shortage_cost");
    }
  }

  private void warn(String warning) {
    command.commandLine().getErr().println("warning: " + warning);
  }
}
