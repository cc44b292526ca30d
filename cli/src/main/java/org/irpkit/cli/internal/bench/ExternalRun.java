package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.LoadedProblem;
import org.irpkit.instances.internal.Decimals;

/** One run of an {@link ExternalMethod}. Nothing that the program says of its plan is believed. */
record ExternalRun(CampaignFolder folder, Campaign campaign, int number, ExternalMethod method) {
  /** A plan that passed the checker, and the program's wall-clock seconds. */
  record Answer(CheckedPlan plan, double seconds) {}

  /**
   * Runs the program on an instance's file.
   *
   * @throws IllegalArgumentException with the cause, if it leaves no valid plan
   */
  Answer make(LoadedProblem problem, Path instance) {
    Path plan = folder.external(number, campaign.runs().get(number), "txt");
    Path log = folder.external(number, campaign.runs().get(number), "log");
    double seconds;
    try {
      Files.createDirectories(plan.getParent());
      Files.deleteIfExists(plan);
      seconds = execute(instance, plan, log);
    } catch (IOException e) {
      throw new IllegalArgumentException("the program cannot be started: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalArgumentException("the run was interrupted", e);
    }
    if (!Files.isRegularFile(plan)) {
      throw new IllegalArgumentException("the program wrote no plan; see " + log);
    }
    List<CheckedPlan> plans = problem.readPlans(plan);
    CheckedPlan last = plans.get(plans.size() - 1);
    if (!last.isValid()) {
      throw new IllegalArgumentException(
          "its plan fails the check: "
              + Stream.concat(last.violations().stream(), last.wrongCosts().stream())
                  .findFirst()
                  .orElseThrow()
              + "; see "
              + plan);
    }
    return new Answer(last, seconds);
  }

  private double execute(Path instance, Path plan, Path log)
      throws IOException, InterruptedException {
    Campaign.Settings settings = campaign.settings();
    double limit = Objects.requireNonNull(settings.seconds());
    List<String> arguments =
        method.arguments(
            Map.of(
                "instance", instance.toString(),
                "plan", plan.toString(),
                "seconds", Decimals.text(limit),
                "seed", Long.toString(campaign.runs().get(number).seed()),
                "threads", Integer.toString(settings.threads()),
                "iterations", String.valueOf(settings.iterations())));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(arguments)
            .directory(Path.of(method.directory()).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try (ProcessTree tree = new ProcessTree(process)) {
      process.getOutputStream().close();
      if (!tree.endsWithin(method.patience(limit))) {
        throw new IllegalArgumentException(
            "the program was still running after "
                + Decimals.text(method.patience(limit))
                + " s, which --external-grace extends; see "
                + log);
      }
      if (tree.exitStatus() != 0) {
        throw new IllegalArgumentException(
            "the program ended with status " + tree.exitStatus() + "; see " + log);
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }
}
