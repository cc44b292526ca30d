package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.irpkit.cli.internal.network.NetworkProblem;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.instances.network.NetworkGenerator;
import org.irpkit.model.Feature;
import org.irpkit.model.Instance;
import org.irpkit.model.internal.Spelling;
import org.irpkit.model.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code irp generate}. */
@Command(
    name = "generate",
    description = "Make a random instance. The same options and seed give the same file.")
public final class GenerateCommand implements Callable<Integer> {
  /** So many stops fill a working day. */
  private static final int CUSTOMERS_PER_VEHICLE = 20;

  /** The benchmark's two levels of holding cost. */
  enum Holding {
    LOW,
    HIGH
  }

  @Option(
      names = "--out",
      required = true,
      paramLabel = "INSTANCE",
      description =
          "The file to write: .json for our format, .csv for a site table, .dat for DIMACS. For a network: .json, .txt for Renault text, or no ending for a CSV folder.")
  private Path out;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--customers",
      paramLabel = "N",
      description = "Default: 20, or 600 in a network.")
  private @Nullable Integer customers;

  @Option(names = "--days", paramLabel = "T", description = "Default: 6, or 21 in a network.")
  private @Nullable Integer days;

  @Option(
      names = "--vehicles",
      paramLabel = "K",
      description = "Default: 3, or with --rules one for each 20 customers if that is more.")
  private @Nullable Integer vehicles;

  @Option(
      names = "--clusters",
      paramLabel = "N",
      description = "Gather the customers round N centres (default: 0, scattered).")
  private int clusters;

  @Option(
      names = "--demand-variation",
      paramLabel = "SHARE",
      description =
          "Let a day's demand differ from the mean by up to this share, from 0 (default) to 1.")
  private double variation;

  @Option(names = "--holding-cost", paramLabel = "LEVEL", description = "low (default) or high.")
  private Holding holding = Holding.LOW;

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "RULE",
      description =
          "Add rules: all, or some of vehicle-types, vehicle-costs, admitted-types, travel-times, maximum-duration, time-windows, closed-days, minimum-delivery, visit-costs and supplier-maximum-level.")
  private List<String> rules = new ArrayList<>();

  @Option(names = "--network", description = "Make a multi-depot, multi-commodity network.")
  private boolean network;

  @Option(names = "--depots", paramLabel = "N", description = "Networks only. Default: 16.")
  private int depots = 16;

  @Option(names = "--commodities", paramLabel = "N", description = "Networks only. Default: 30.")
  private int commodities = 30;

  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    Output.requireWritable(out);
    LoadedProblem problem = network ? writeNetwork() : writeSingleDepot();
    command.commandLine().getOut().println("Wrote " + out + ": " + problem.description());
    return ExitStatus.SUCCESS;
  }

  private LoadedProblem writeNetwork() {
    refuse(
        "is for single-depot instances, not for --network",
        "--vehicles",
        "--rules",
        "--clusters",
        "--demand-variation",
        "--holding-cost");
    NetworkGenerator generator = NetworkGenerator.DEFAULT;
    generator = days == null ? generator : generator.withDays(days);
    generator = customers == null ? generator : generator.withCustomers(customers);
    Network generated = generator.withDepots(depots).withCommodities(commodities).generate(seed);
    NetworkFiles.write(out, generated);
    return new NetworkProblem(generated);
  }

  private LoadedProblem writeSingleDepot() {
    refuse("needs --network", "--depots", "--commodities");
    InstanceGenerator generator =
        InstanceGenerator.DEFAULT
            .withRules(features())
            .withVehicles(fleetSize())
            .withClusters(clusters)
            .withDemandVariation(variation)
            .withHighHoldingCosts(holding == Holding.HIGH);
    generator = customers == null ? generator : generator.withCustomers(customers);
    generator = days == null ? generator : generator.withDays(days);
    Instance instance = generator.generate(seed);
    InstanceFiles.write(out, instance);
    return new SingleDepotProblem(instance);
  }

  private int fleetSize() {
    if (vehicles != null) {
      return vehicles;
    }
    return rules.isEmpty() || customers == null
        ? 3
        : Math.max(3, customers / CUSTOMERS_PER_VEHICLE);
  }

  private Set<Feature> features() {
    List<Feature> known = List.copyOf(new TreeSet<>(InstanceGenerator.RULES));
    List<String> names = known.stream().map(Spelling::of).toList();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (String rule : rules) {
      int index = names.stream().map(Spelling::key).toList().indexOf(Spelling.key(rule));
      if (index >= 0) {
        features.add(known.get(index));
      } else if (Spelling.key(rule).equals("all")) {
        features.addAll(known);
      } else {
        throw new IllegalArgumentException(
            "--rules has no "
                + Spelling.quote(rule)
                + "; choose from all, "
                + String.join(", ", names)
                + Spelling.suggest(rule, names));
      }
    }
    return features;
  }

  private void refuse(String cause, String... options) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new IllegalArgumentException(option + " " + cause);
      }
    }
  }
}
