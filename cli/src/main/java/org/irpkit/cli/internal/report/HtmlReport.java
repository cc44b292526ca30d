package org.irpkit.cli.internal.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.irpkit.cli.internal.CheckedPlan;
import org.irpkit.cli.internal.Figures;
import org.irpkit.cli.internal.SingleDepotPlan;
import org.irpkit.cli.internal.Version;
import org.irpkit.cli.internal.network.CheckedNetworkPlan;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.model.Outcome;
import org.irpkit.model.Progress;
import org.irpkit.model.Status;

/**
 * Writes a plan's report: one HTML file that loads nothing else. The plan may be invalid. The
 * user's names enter the page only as JSON data, and its policy lets no script run but our own.
 */
public final class HtmlReport {
  private static final List<String> SCRIPTS =
      List.of("drawing.js", "map.js", "stock.js", "charts.js", "timeline.js", "page.js");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  /** Writes the report of a solve atomically, with the convergence that its listener heard. */
  public static void write(
      Path path, Path instance, CheckedPlan plan, List<Progress> history, Outcome outcome) {
    List<Progress> events = new ArrayList<>(history);
    double seconds =
        history.stream().mapToDouble(Progress::seconds).reduce(outcome.seconds(), Math::max);
    events.add(
        new Progress(
            seconds,
            outcome.iterations(),
            OptionalDouble.of(outcome.objective()),
            outcome.lowerBound()));
    write(path, instance, plan, events, outcome.status() == Status.OPTIMAL);
  }

  static void write(
      Path path, Path instance, CheckedPlan plan, List<Progress> history, boolean optimal) {
    Page page = pageOf(plan);
    String title = title(instance);
    String script =
        SCRIPTS.stream()
            .map(HtmlReport::resource)
            .collect(Collectors.joining("\n", "\"use strict\";\n", ""));
    Map<String, String> slots =
        Map.of(
            "style", resource("page.css"),
            "script", script,
            "hash", hash(script),
            "data", data(title, page, plan.wrongCosts(), history, optimal));
    AtomicFile.write(
        path,
        SLOT.matcher(resource("page.html"))
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
  }

  static String title(Path instance) {
    return String.valueOf(instance.toAbsolutePath().normalize().getFileName());
  }

  static Page pageOf(CheckedPlan plan) {
    if (plan instanceof CheckedNetworkPlan network) {
      return NetworkPage.of(network.network(), network.plan());
    }
    SingleDepotPlan single = (SingleDepotPlan) plan;
    return SingleDepotPage.of(single.instance(), single.plan(), single.labels());
  }

  private static String data(
      String title, Page page, List<String> wrongCosts, List<Progress> history, boolean optimal) {
    ObjectMapper mapper =
        JsonMapper.builder()
            .defaultPropertyInclusion(
                JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
            .build();
    ObjectNode data = mapper.valueToTree(page);
    data.put("title", title).put("maker", "irpkit " + Version.number()).put("optimal", optimal);
    wrongCosts.forEach(message -> data.withArray("violations").addObject().put("message", message));
    OptionalDouble bound =
        history.isEmpty() ? OptionalDouble.empty() : history.get(history.size() - 1).lowerBound();
    if (bound.isPresent() && Double.isFinite(bound.getAsDouble())) {
      data.put("gap", Figures.gap(page.objective().value().doubleValue(), bound.getAsDouble()));
      data.put("bound", Double.parseDouble(Figures.value(bound.getAsDouble())));
    }
    ArrayNode events = data.putArray("progress");
    for (Progress progress : history) {
      if (progress.objective().isPresent() || progress.lowerBound().isPresent()) {
        ObjectNode event = events.addObject().put("seconds", progress.seconds());
        progress.objective().ifPresent(value -> event.put("objective", value));
        progress.lowerBound().stream()
            .filter(Double::isFinite)
            .forEach(value -> event.put("lowerBound", value));
      }
    }
    try {
      // Without "<" no name can close the script element or open a comment in it.
      return mapper.writeValueAsString(data).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Line ends are made those that a browser sees, or the script's hash would not match. */
  static String resource(String name) {
    try (InputStream stream = HtmlReport.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(stream, name).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
