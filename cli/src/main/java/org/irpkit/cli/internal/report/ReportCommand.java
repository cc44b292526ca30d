package org.irpkit.cli.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.ExitStatus;
import org.irpkit.cli.internal.Figures;
import org.irpkit.cli.internal.InstanceOptions;
import org.irpkit.cli.internal.Output;
import org.irpkit.instances.internal.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code irp report}. */
@Command(
    name = "report",
    description = "Draw a plan, valid or not, as one HTML file that works offline.")
public final class ReportCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "An instance in any format, of either family.")
  private Path instance;

  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "A plan for it. Of several in one file, the last is drawn.")
  private Path plan;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PAGE.html",
      description = "The page to write.")
  private Path out;

  @Option(
      names = "--driver-sheets",
      paramLabel = "PAGE.html",
      description = "Write a printable sheet for each route.")
  private @Nullable Path driverSheets;

  @Mixin private Output output;
  @Mixin private InstanceOptions instanceOptions;

  @Override
  public Integer call() {
    instanceOptions.requireWritable(out, instance, plan);
    instanceOptions.requireWritable(driverSheets, instance, plan, out);
    List<CheckedPlan> plans = instanceOptions.read(instance).readPlans(plan);
    CheckedPlan last = plans.get(plans.size() - 1);
    HtmlReport.write(out, instance, last, List.of(), false);
    if (driverSheets != null) {
      DriverSheets.write(driverSheets, instance, last);
    }
    if (output.isJson()) {
      Map<String, Object> result = Json.object("valid", last.isValid());
      result.putAll(last.toJson());
      result.put("report", out.toString());
      output.printJson(result);
    } else {
      int faults = last.violations().size() + last.wrongCosts().size();
      output
          .out()
          .println(
              Figures.line(
                  "Plan",
                  faults == 0 ? "valid" : "invalid, " + Figures.count(faults, "violation")));
      last.summary().forEach(output.out()::println);
      output.out().println(Figures.line("Report", out.toString()));
      if (driverSheets != null) {
        output.out().println(Figures.line("Driver sheets", driverSheets.toString()));
      }
    }
    return last.isValid() ? ExitStatus.SUCCESS : ExitStatus.NO_PLAN;
  }
}
