package org.irpkit.matheuristic.internal.step;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.irpkit.heuristics.internal.method.Run;
import org.irpkit.model.Result;

/**
 * What each stage of a run contributed. A stage's gain is how far the run's best objective fell
 * during its calls, so the gains add up to the first plan's objective less the last's.
 */
public final class Contributions {
  private final Run run;
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private double first;
  private String firstStage = "initial";

  private static final class Account {
    int calls;
    double seconds;
    double gain;
  }

  public Contributions(Run run) {
    this.run = run;
    first = run.incumbent.objective();
  }

  /** Does a piece of work on a stage's account. Calls must not nest. */
  public <T> T credit(String stage, Supplier<T> work) {
    double started = run.deadline.elapsedSeconds();
    double before = run.incumbent.objective();
    T answer = work.get();
    Account account = accounts.computeIfAbsent(stage, name -> new Account());
    account.calls++;
    account.seconds += run.deadline.elapsedSeconds() - started;
    if (Double.isFinite(before)) {
      account.gain += before - run.incumbent.objective();
    } else {
      first = run.incumbent.objective();
      firstStage = stage;
    }
    return answer;
  }

  /** Adds {@code first_objective}, each stage's calls, seconds and gain, and a note. */
  public Result.Builder addTo(Result.Builder result) {
    accounts.forEach(
        (stage, account) ->
            result
                .statistic(stage + "_calls", account.calls)
                .statistic(stage + "_seconds", account.seconds)
                .statistic(stage + "_gain", account.gain));
    if (first > 0 && Double.isFinite(first) && !accounts.isEmpty()) {
      result.statistic("first_objective", first);
      result.note(
          accounts.entrySet().stream()
              .map(entry -> describe(entry.getKey(), entry.getValue()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "Gains on the first plan (" + firstStage.replace('_', ' ') + "): ",
                      ".")));
    }
    return result;
  }

  private String describe(String stage, Account account) {
    return String.format(
        Locale.ROOT, "%s %.2f%%", stage.replace('_', ' '), 100 * account.gain / first);
  }
}
