package org.irpkit.cli.internal.bench;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.irpkit.instances.internal.Decimals;
import org.irpkit.model.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What a folder's runs are. Runs are only ever appended, so a run's number names it for good, in
 * file names and in Slurm arrays.
 */
record Campaign(
    Settings settings,
    List<Entry> instances,
    List<Run> runs,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ExternalMethod> externals) {
  Campaign {
    Objects.requireNonNull(settings, "settings");
    Objects.requireNonNull(instances, "instances");
    Objects.requireNonNull(runs, "runs");
    externals = Objects.requireNonNullElse(externals, List.of());
  }

  /**
   * What all runs share.
   *
   * @param parameters those that every method gets
   * @param instanceOptions as command-line arguments
   */
  record Settings(
      @Nullable Double seconds,
      @Nullable Long iterations,
      int threads,
      String mipSolver,
      Map<String, String> parameters,
      List<String> instanceOptions) {

    Settings {
      Objects.requireNonNull(mipSolver, "mip_solver");
      Objects.requireNonNull(parameters, "parameters");
      Objects.requireNonNull(instanceOptions, "instance_options");
    }

    Budget budget() {
      return Budget.seconds(seconds == null ? Double.POSITIVE_INFINITY : seconds)
          .withIterations(iterations == null ? Long.MAX_VALUE : iterations);
    }

    /** The arguments that give these settings. */
    String describe() {
      List<String> words = new ArrayList<>();
      if (seconds != null) {
        words.add("--time=" + Decimals.text(seconds));
      }
      if (iterations != null) {
        words.add("--iterations=" + iterations);
      }
      words.add("--threads=" + threads);
      words.add("--mip-solver=" + mipSolver);
      parameters.forEach((name, value) -> words.add("--set=" + name + "=" + value));
      words.addAll(instanceOptions);
      return String.join(" ", words);
    }
  }

  /**
   * An instance file. Its sizes are 0 if it could not be read.
   *
   * @param initialStockCharged the cost convention, which networks do not have
   */
  record Entry(
      String name,
      String path,
      String sha256,
      int customers,
      int days,
      @Nullable Boolean initialStockCharged,
      @Nullable BigDecimal bestKnown) {

    Entry withBestKnown(@Nullable BigDecimal value) {
      return new Entry(name, path, sha256, customers, days, initialStockCharged, value);
    }
  }

  /** One solve. The method is as the user wrote it, with its own parameters. */
  record Run(String instance, String method, long seed) {
    String describe() {
      return instance + ", " + method + ", seed " + seed;
    }
  }

  /** The seconds after which a run's JVM counts as hung. */
  OptionalLong patience() {
    double grace = externals.stream().mapToDouble(ExternalMethod::graceSeconds).max().orElse(0);
    Double seconds = settings.seconds();
    return seconds == null
        ? OptionalLong.empty()
        : OptionalLong.of((long) (1.5 * seconds + 120 + grace));
  }

  Optional<ExternalMethod> external(String name) {
    return externals.stream().filter(method -> method.name().equals(name)).findFirst();
  }

  /** A name keeps its command, so that a table's row stands for one program. */
  Campaign with(ExternalMethod method) {
    List<ExternalMethod> all = new ArrayList<>(externals);
    ExternalMethod old = external(method.name()).orElse(null);
    if (old == null && runs.stream().anyMatch(run -> run.method().equals(method.name()))) {
      throw new IllegalArgumentException(
          "this campaign has another method named " + method.name() + "; choose a new name");
    }
    if (old != null && !old.command().equals(method.command())) {
      throw new IllegalArgumentException(
          "in this campaign "
              + old.name()
              + " is "
              + old.describe()
              + "; choose a new name or another --out");
    }
    if (old == null) {
      all.add(method);
    } else {
      all.set(all.indexOf(old), method);
    }
    return new Campaign(settings, instances, runs, List.copyOf(all));
  }

  Entry entry(Run run) {
    return instances.stream()
        .filter(entry -> entry.name().equals(run.instance()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no instance is named " + run.instance()));
  }

  /**
   * Adds the runs that this campaign lacks: a whole round for each seed, so that an unfinished
   * campaign still compares the methods fairly.
   */
  Campaign extend(List<Entry> entries, List<String> methods, List<Long> seeds) {
    Map<String, Entry> byName = new LinkedHashMap<>();
    instances.forEach(entry -> byName.put(entry.name(), entry));
    for (Entry entry : entries) {
      Entry old = byName.get(entry.name());
      if (old != null && old.days() > 0 && !old.sha256().equals(entry.sha256())) {
        throw new IllegalArgumentException(
            entry.path()
                + " differs from the instance of that name in this campaign; choose another --out");
      }
      byName.put(entry.name(), old == null ? entry : entry.withBestKnown(old.bestKnown()));
    }
    Set<Run> all = new LinkedHashSet<>(runs);
    for (long seed : seeds) {
      for (Entry entry : entries) {
        methods.forEach(method -> all.add(new Run(entry.name(), method, seed)));
      }
    }
    return new Campaign(settings, List.copyOf(byName.values()), List.copyOf(all), externals);
  }

  Campaign withBestKnown(Map<String, BigDecimal> values) {
    return new Campaign(
        settings,
        instances.stream().map(entry -> entry.withBestKnown(values.get(entry.name()))).toList(),
        runs,
        externals);
  }
}
