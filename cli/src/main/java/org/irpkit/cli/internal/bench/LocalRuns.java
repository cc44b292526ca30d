package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjIntConsumer;

/**
 * Makes runs on this machine, several at a time. Each has a JVM of its own unless told otherwise,
 * so that it starts as cold as {@code irp solve} and a crash or a hang costs only that run.
 */
record LocalRuns(CampaignFolder folder, Campaign campaign, int jobs, boolean sharedJvm) {

  /** The listener hears of each result with its run's number, on the calling thread. */
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service returns each future.
  void make(List<Integer> runs, ObjIntConsumer<RunResult> listener)
      throws IOException, InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Map.Entry<Integer, RunResult>> done = new ExecutorCompletionService<>(pool);
      for (int run : runs) {
        done.submit(
            () ->
                Map.entry(
                    run, sharedJvm ? RunExecutor.make(folder, campaign, run) : isolated(run)));
      }
      for (int i = 0; i < runs.size(); i++) {
        Map.Entry<Integer, RunResult> next = done.take().get();
        listener.accept(next.getValue(), next.getKey());
      }
    } catch (ExecutionException e) {
      throw new IOException(
          "cannot record a run: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } finally {
      pool.shutdownNow();
    }
  }

  private RunResult isolated(int number) throws IOException, InterruptedException {
    Campaign.Run run = campaign.runs().get(number);
    Path log = folder.log(number, run);
    folder.forget(number, run);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(RunExecutor.childCommand(folder, number))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    String cause;
    try (ProcessTree tree = new ProcessTree(process)) {
      long patience = campaign.patience().orElse(Long.MAX_VALUE);
      cause =
          tree.endsWithin((double) patience)
              ? "its process ended with status " + tree.exitStatus()
              : "it was still running after " + patience + " s";
    }
    if (Files.size(log) == 0) {
      Files.delete(log);
    } else {
      cause += "; see " + log;
    }
    Optional<RunResult> recorded = folder.result(number, run);
    return recorded.isPresent()
        ? recorded.get()
        : folder.save(number, RunResult.failure(run, (System.nanoTime() - start) / 1e9, cause));
  }
}
