package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Submits runs as job arrays, a task for each, and a last job that summarises them. The two scripts
 * are constant: every file name reaches them as an argument, so none is ever read as shell code.
 */
final class Slurm {
  private static final String RUN_SCRIPT =
      """
      #!/bin/sh
      # Arguments: the number of the run that is this array's task 0, then the command.
      first=$1
      shift
      exec "$@" "$((first + SLURM_ARRAY_TASK_ID))"
      """;
  private static final String SUMMARY_SCRIPT =
      """
      #!/bin/sh
      exec "$@"
      """;

  /** Keeps a list of scattered tasks within the length of one argument. */
  private static final int LONGEST_ARRAY = 10_000;

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
  private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
  private static final Pattern CLUSTERS = Pattern.compile("(?:-M|--clusters?=)(.+)");

  /**
   * A job's number holds only within its cluster.
   *
   * @param cluster empty for the one that we are on
   */
  record Job(String number, String cluster) {
    /** The jobs in what {@code sbatch --parsable} prints, which is also how they are stored. */
    static List<Job> in(String text) {
      return JOB.matcher(text)
          .results()
          .map(job -> new Job(job.group(1), Objects.requireNonNullElse(job.group(2), "")))
          .toList();
    }

    String text() {
      return cluster.isEmpty() ? number : number + ";" + cluster;
    }
  }

  private final CampaignFolder folder;
  private final Path jobs;

  Slurm(CampaignFolder folder) {
    this.folder = folder;
    this.jobs = folder.path().resolve("slurm/jobs.txt");
  }

  /** Refuses options that would break the link between tasks and runs. */
  static void validate(List<String> options) {
    for (String option : options) {
      if (option.matches("(?s)(-a|--arr|--wrap).*")) {
        throw new IllegalArgumentException(
            "--sbatch cannot take "
                + option
                + ": the campaign sets the array, and --jobs limits it");
      }
      if (!option.startsWith("-")) {
        throw new IllegalArgumentException(
            "--sbatch takes one whole option, as in --sbatch=--partition=long, not '"
                + option
                + "'");
      }
    }
  }

  /** Refuses to go on while an earlier submission could still make the same runs. */
  void requireIdle() throws IOException, InterruptedException {
    if (!Files.exists(jobs)) {
      return;
    }
    List<Job> ours = Job.in(Files.readString(jobs));
    List<String> there = clusterOf(ours);
    List<String> squeue = new ArrayList<>(List.of("squeue", "--all", "--noheader", "--format=%F"));
    squeue.addAll(there);
    Set<String> queued = new TreeSet<>();
    try {
      call(squeue).lines().forEach(queued::add);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + "; if the jobs in " + jobs + " are over, delete that file");
    }
    queued.retainAll(numbers(ours));
    if (!queued.isEmpty()) {
      throw new IllegalArgumentException(
          "this campaign still has jobs in the queue; wait, or run: scancel "
              + String.join(" ", Stream.concat(there.stream(), queued.stream()).toList()));
    }
    Files.delete(jobs);
  }

  /**
   * Queues the given runs.
   *
   * @param options the user's, which come after ours and so override them
   * @param throttle the most tasks of one array that run at once
   * @param summarize the command of the last job
   * @return the jobs, the summary's last
   */
  List<Job> submit(
      Campaign campaign,
      List<Integer> runs,
      List<String> options,
      OptionalInt throttle,
      List<String> summarize)
      throws IOException, InterruptedException {
    int limit = arrayLimit(configuration(options));
    Map<Integer, List<Integer>> arrays = new TreeMap<>();
    for (int run : runs) {
      arrays.computeIfAbsent(run - run % limit, first -> new ArrayList<>()).add(run % limit);
    }
    List<Job> submitted = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> array : arrays.entrySet()) {
      List<String> command = sbatch("%A_%a", campaign.settings().threads());
      campaign.patience().ifPresent(seconds -> command.add("--time=" + (seconds + 59) / 60));
      command.addAll(options);
      command.addAll(clusterOf(submitted));
      command.add(
          "--array="
              + ranges(array.getValue())
              + (throttle.isPresent() ? "%" + throttle.getAsInt() : ""));
      command.add(script("run.sh", RUN_SCRIPT));
      command.add(array.getKey().toString());
      command.addAll(RunExecutor.batchCommand(folder));
      queue(command, submitted);
    }
    List<String> command = sbatch("%j", 1);
    command.add("--time=15");
    command.addAll(options);
    command.addAll(clusterOf(submitted));
    command.add("--dependency=afterany:" + String.join(":", numbers(submitted)));
    command.add(script("summary.sh", SUMMARY_SCRIPT));
    command.addAll(summarize);
    queue(command, submitted);
    return submitted;
  }

  /** Of each cluster that the jobs may go to. scontrol takes one name at a time, and not "all". */
  private static String configuration(List<String> options)
      throws IOException, InterruptedException {
    String clusters =
        options.stream()
            .map(CLUSTERS::matcher)
            .filter(Matcher::matches)
            .map(option -> option.group(1).strip())
            .reduce(System.getenv().getOrDefault("SBATCH_CLUSTERS", ""), (earlier, later) -> later);
    if (clusters.isEmpty() || clusters.equals("all")) {
      return call(List.of("scontrol", "show", "config"));
    }
    StringBuilder all = new StringBuilder();
    for (String cluster : clusters.split(",", -1)) {
      all.append(call(List.of("scontrol", "--clusters=" + cluster, "show", "config"))).append('\n');
    }
    return all.toString();
  }

  /** The option that names the jobs' cluster, if it is another. The first job chose it for all. */
  private static List<String> clusterOf(List<Job> jobs) {
    return jobs.isEmpty() || jobs.get(0).cluster().isEmpty()
        ? List.of()
        : List.of("--clusters=" + jobs.get(0).cluster());
  }

  private static List<String> numbers(List<Job> jobs) {
    return jobs.stream().map(Job::number).toList();
  }

  /** Task numbers must stay under MaxArraySize, and their count within max_array_tasks. */
  static int arrayLimit(String configuration) {
    int limit =
        ARRAY_LIMIT
            .matcher(configuration)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(0);
    if (limit == 0) {
      throw new IllegalArgumentException("this cluster allows no job arrays: see its MaxArraySize");
    }
    return Math.min(limit, LONGEST_ARRAY);
  }

  /** Ascending numbers in the form 0-3,7. */
  static String ranges(List<Integer> tasks) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < tasks.size(); i++) {
      if (i + 1 == tasks.size() || tasks.get(i + 1) != tasks.get(i) + 1) {
        parts.add(tasks.get(start) + (i == start ? "" : "-" + tasks.get(i)));
        start = i + 1;
      }
    }
    return String.join(",", parts);
  }

  private List<String> sbatch(String log, int threads) {
    return new ArrayList<>(
        List.of(
            "sbatch",
            "--parsable",
            "--job-name=irp-bench",
            "--chdir=" + folder.path(),
            "--output=" + logPattern(log),
            "--open-mode=append",
            "--cpus-per-task=" + threads));
  }

  /**
   * Slurm expands patterns in the folder's name too. A backslash turns them all off, and the tasks
   * then share one log.
   */
  private String logPattern(String job) {
    String logs = folder.path().resolve("logs").toString();
    return logs.contains("\\")
        ? logs.replace("\\", "\\\\") + "/slurm.log"
        : logs.replace("%", "%%") + "/slurm-" + job + ".log";
  }

  private String script(String name, String text) throws IOException {
    Path path = jobs.resolveSibling(name);
    CampaignFolder.write(path, text);
    return path.toString();
  }

  /** Notes each job at once, so that a later refusal does not lose track of it. */
  private void queue(List<String> command, List<Job> submitted)
      throws IOException, InterruptedException {
    try {
      String answer = call(command);
      List<Job> job = Job.in(answer);
      if (job.isEmpty()) {
        throw new IllegalArgumentException("sbatch gave no job number: " + answer);
      }
      submitted.add(job.get(0));
      CampaignFolder.write(
          jobs, String.join("\n", submitted.stream().map(Job::text).toList()) + "\n");
    } catch (IllegalArgumentException e) {
      throw submitted.isEmpty()
          ? e
          : new IllegalArgumentException(
              e.getMessage()
                  + "; jobs "
                  + String.join(" ", numbers(submitted))
                  + " are queued, and the same command submits the rest once they are over");
    }
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IllegalArgumentException("Slurm's " + command.get(0) + " is not on the PATH");
    }
    process.getOutputStream().close();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IllegalArgumentException(command.get(0) + " failed: " + output);
    }
    return output;
  }
}
