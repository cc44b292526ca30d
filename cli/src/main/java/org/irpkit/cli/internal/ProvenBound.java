package org.irpkit.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.irpkit.instances.internal.Json;
import org.irpkit.matheuristic.bound.Bound;
import org.irpkit.matheuristic.bound.Certificate;
import org.irpkit.model.Result;
import org.irpkit.model.Status;

/**
 * A bound of either family: infinite if there is no plan. The details are for scripts and people.
 */
record ProvenBound(double value, double seconds, Map<String, Object> fields, List<String> lines) {
  private static final String CUT_ROW = "%-22s %8s %8s %14s %12s";
  private static final String STAGE_ROW = "%-22s %17s %14s";

  /** For a value that needs no more words than these. */
  static ProvenBound noted(double value, double seconds, List<String> notes) {
    return new ProvenBound(value, seconds, Json.object("notes", notes), notes);
  }

  static ProvenBound of(Bound bound, String formulation, double seconds) {
    ProvenBound proven =
        start(
            bound.value(),
            seconds,
            formulation,
            bound.rounds(),
            bound.converged(),
            bound.notes(),
            Figures.count(bound.rounds(), "LP"));
    if (!bound.provesInfeasibility()) {
      proven.addCuts(bound, true);
    }
    proven.lines.addAll(bound.notes());
    return proven;
  }

  static ProvenBound of(Certificate certificate) {
    Result result = certificate.result();
    ProvenBound proven =
        start(
            certificate.value(),
            result.seconds(),
            certificate.formulation(),
            result.iterations(),
            certificate.converged(),
            result.notes(),
            Figures.count(certificate.nodes(), "node"));
    proven.fields.put("nodes", certificate.nodes());
    if (Double.isFinite(certificate.value())) {
      List<Certificate.Stage> stages = certificate.stages();
      proven.addCuts(
          certificate.root(), stages.isEmpty() || !stages.get(0).name().startsWith("routes"));
      proven.addStages(stages);
    }
    if (result.hasPlan()) {
      proven.fields.put("best_plan", result.costs().objective());
      proven.lines.add(
          Figures.line(
              "Best plan met",
              Figures.value(result.objective())
                  + (result.status() == Status.OPTIMAL
                      ? ", so the bound is the optimum"
                      : ", a gap of " + Figures.gap(result.objective(), certificate.value()))));
    }
    proven.lines.addAll(result.notes());
    return proven;
  }

  private static ProvenBound start(
      double value,
      double seconds,
      String formulation,
      long iterations,
      boolean converged,
      List<String> notes,
      String effort) {
    String ending = converged ? "converged" : notes.isEmpty() ? "stopped" : "ended early";
    return new ProvenBound(
        value,
        seconds,
        Json.object(
            "formulation",
            formulation,
            "iterations",
            iterations,
            "converged",
            converged,
            "notes",
            notes),
        new ArrayList<>(
            List.of(
                Figures.line("Formulation", formulation + ", " + ending + " after " + effort))));
  }

  /** Only families that joined one after another have a gain of their own. */
  private void addCuts(Bound bound, boolean inTurn) {
    fields.put("relaxation", bound.relaxation());
    fields.put(
        "cuts",
        bound.families().stream()
            .map(
                part ->
                    Json.object(
                        "family",
                        part.family(),
                        "added",
                        part.cuts(),
                        "binding",
                        part.binding(),
                        "bound",
                        part.bound()))
            .toList());
    addRow(CUT_ROW, "Cut family", "added", "binding", "bound", inTurn ? "gain" : "");
    addRow(CUT_ROW, "  none", "", "", Figures.value(bound.relaxation()), "");
    double before = bound.relaxation();
    for (Bound.Contribution part : bound.families()) {
      addRow(
          CUT_ROW,
          "  " + part.family(),
          part.cuts(),
          part.binding(),
          inTurn ? Figures.value(part.bound()) : "",
          inTurn ? Figures.valueBeside(part.bound() - before, bound.value()) : "");
      before = part.bound();
    }
  }

  private void addStages(List<Certificate.Stage> stages) {
    fields.put(
        "stages",
        stages.stream()
            .map(
                stage ->
                    Json.object(
                        "stage",
                        stage.name(),
                        "bound",
                        stage.bound(),
                        "seconds",
                        Math.rint(stage.seconds() * 1e3) / 1e3))
            .toList());
    addRow(STAGE_ROW, "Stage", "until", "bound");
    for (Certificate.Stage stage : stages) {
      addRow(
          STAGE_ROW,
          "  " + stage.name(),
          String.format(Locale.ROOT, "%.1f s", stage.seconds()),
          Figures.value(stage.bound()));
    }
  }

  private void addRow(String format, Object... cells) {
    lines.add(String.format(Locale.ROOT, format, cells).stripTrailing());
  }
}
