package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.irpkit.cli.internal.network.NetworkProblem;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.instances.network.NetworkGenerator;
import org.irpkit.model.Instance;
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

  @Option(names = "--vehicles", paramLabel = "K", description = "Default: 3.")
  private int vehicles = 3;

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
            .withVehicles(vehicles)
            .withClusters(clusters)
            .withDemandVariation(variation)
            .withHighHoldingCosts(holding == Holding.HIGH);
    generator = customers == null ? generator : generator.withCustomers(customers);
    generator = days == null ? generator : generator.withDays(days);
    Instance instance = generator.generate(seed);
    InstanceFiles.write(out, instance);
    return new SingleDepotProblem(instance);
  }

  private void refuse(String cause, String... options) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new IllegalArgumentException(option + " " + cause);
      }
    }
  }
}
