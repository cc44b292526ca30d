package org.irpkit.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceGenerator;
import org.irpkit.model.Instance;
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
          "The file to write: .json for our format, .csv for a site table, .dat for DIMACS.")
  private Path out;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(names = "--customers", paramLabel = "N", description = "Default: 20.")
  private @Nullable Integer customers;

  @Option(names = "--days", paramLabel = "T", description = "Default: 6.")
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

  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    Output.requireWritable(out);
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
    command
        .commandLine()
        .getOut()
        .println("Wrote " + out + ": " + new SingleDepotProblem(instance).description());
    return ExitStatus.SUCCESS;
  }
}
