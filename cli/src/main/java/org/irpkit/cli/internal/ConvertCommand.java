package org.irpkit.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.irpkit.cli.internal.network.NetworkProblem;
import org.irpkit.instances.InputException;
import org.irpkit.instances.InstanceFiles;
import org.irpkit.instances.InstanceFormat;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.instances.network.NetworkFolders;
import org.irpkit.model.Instance;
import org.irpkit.model.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code irp convert}. */
@Command(
    name = "convert",
    description =
        "Write an instance, or one of its plans, in another format. It refuses to lose information.")
public final class ConvertCommand implements Callable<Integer> {
  @Parameters(paramLabel = "INSTANCE", description = "An instance in any format, of either family.")
  private Path source;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write: .json for our format, .csv for a site table, .xlsx for a workbook, .dat for DIMACS. For a network: .json, .txt for Renault text, or no ending for a CSV folder.")
  private Path out;

  @Option(
      names = "--distances-out",
      paramLabel = "CSV",
      description = "Also write the leg costs as a matrix.")
  private @Nullable Path distancesOut;

  @Option(
      names = "--durations-out",
      paramLabel = "CSV",
      description = "Also write the travel times as a matrix.")
  private @Nullable Path durationsOut;

  @Option(
      names = "--fleet-out",
      paramLabel = "CSV",
      description = "Also write the vehicle types as a table.")
  private @Nullable Path fleetOut;

  @Option(
      names = "--allow-loss",
      description = "Write even what the format cannot hold in full, with a warning.")
  private boolean allowLoss;

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description = "Convert this plan of the instance, in place of the instance.")
  private @Nullable Path plan;

  @Mixin private InstanceOptions instanceOptions;
  @Spec private CommandSpec command;

  /** A table that holds what a site table would lose. */
  private record SideTable(
      String flag, @Nullable Path path, String holds, BiConsumer<Path, Instance> writer) {}

  private List<SideTable> sideTables() {
    return List.of(
        new SideTable(
            "--distances-out", distancesOut, "the distance matrix", InstanceFiles::writeDistances),
        new SideTable(
            "--durations-out", durationsOut, "the duration matrix", InstanceFiles::writeDurations),
        new SideTable("--fleet-out", fleetOut, "the vehicle types", InstanceFiles::writeFleet));
  }

  private void refuseSideTables(String why) {
    for (SideTable table : sideTables()) {
      if (table.path() != null) {
        throw new IllegalArgumentException(table.flag() + " " + why);
      }
    }
  }

  @Override
  public Integer call() {
    instanceOptions.requireWritable(out, source, plan);
    instanceOptions.requireWritable(distancesOut, source, plan, out);
    instanceOptions.requireWritable(durationsOut, source, plan, out, distancesOut);
    instanceOptions.requireWritable(fleetOut, source, plan, out, distancesOut, durationsOut);
    LoadedProblem problem = instanceOptions.read(source);
    if (plan != null) {
      convertPlan(problem, plan);
    } else if (problem instanceof SingleDepotProblem single) {
      convert(single.instance());
    } else if (distancesOut != null || allowLoss) {
      throw new IllegalArgumentException(
          "--distances-out and --allow-loss are for single-depot instances, and this is a network");
    } else {
      refuseSideTables("is for single-depot instances, and this is a network");
      convert(((NetworkProblem) problem).network());
    }
    command
        .commandLine()
        .getOut()
        .println(
            "Wrote " + out + ": " + (plan == null ? "" : "a plan for ") + problem.description());
    return ExitStatus.SUCCESS;
  }

  private void convert(Network network) {
    NetworkFiles.write(out, network);
    if (Files.isDirectory(out)) {
      NetworkFolders.warnings(network)
          .forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
    }
  }

  private void convert(Instance instance) {
    InstanceFormat format = InstanceFormat.of(out);
    List<String> losses = new ArrayList<>(format.losses(instance));
    StringBuilder remedy = new StringBuilder("write a .json file, which holds everything");
    for (SideTable table : sideTables()) {
      if (table.path() != null) {
        losses.remove(table.holds());
      } else if (losses.contains(table.holds())) {
        remedy.append(", add ").append(table.flag()).append(" CSV");
      }
    }
    accept(losses, remedy.toString());
    format.writeAllowingLoss(out, instance);
    for (SideTable table : sideTables()) {
      if (table.path() != null) {
        table.writer().accept(table.path(), instance);
      }
    }
  }

  private void convertPlan(LoadedProblem problem, Path file) {
    refuseSideTables("does not go with --plan");
    Output.requirePlanName(out, problem);
    List<CheckedPlan> plans = problem.readPlans(file);
    CheckedPlan last = plans.get(plans.size() - 1);
    if (!last.isValid()) {
      throw new InputException(file, "the plan fails the check; irp check says why");
    }
    accept(
        plans.size() > 1 ? List.of("all but the last of " + plans.size() + " plans") : List.of(),
        "split the file");
    last.write(out, 0);
  }

  private void accept(List<String> losses, String remedy) {
    if (losses.isEmpty()) {
      return;
    }
    if (!allowLoss) {
      throw new IllegalArgumentException(
          out
              + " would lose "
              + String.join(", ", losses)
              + "; "
              + remedy
              + ", or pass --allow-loss");
    }
    command
        .commandLine()
        .getErr()
        .println("warning: " + out + " lacks " + String.join(", ", losses));
  }
}
