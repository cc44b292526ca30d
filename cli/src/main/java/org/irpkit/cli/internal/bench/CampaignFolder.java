package org.irpkit.cli.internal.bench;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.AtomicFile;

/**
 * A campaign on disk. Each run has a file of its own, written atomically after its plan, so a kill
 * loses no finished run, and the nodes of a cluster never write to one file. The tables are derived
 * from those files.
 */
final class CampaignFolder {
  /** Of campaign.json, the runs' files and results.csv. */
  static final int VERSION = 1;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private final Path path;

  CampaignFolder(Path path) {
    this.path = path.toAbsolutePath();
  }

  Path path() {
    return path;
  }

  /** Creates the folder, and keeps other commands out until the channel closes or the JVM dies. */
  FileChannel lock() throws IOException {
    Files.createDirectories(path);
    FileChannel channel =
        FileChannel.open(
            path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean taken;
    try {
      taken = channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks.
      taken = false;
    }
    if (taken) {
      channel.close();
      throw new IllegalArgumentException("another irp bench is at work in " + path);
    }
    return channel;
  }

  Optional<Campaign> campaign() {
    return read(path.resolve("campaign.json"), "irpkit-campaign", Campaign.class);
  }

  void save(Campaign campaign) throws IOException {
    write(path.resolve("campaign.json"), json("irpkit-campaign", campaign));
    for (String part : List.of("runs", "plans", "logs")) {
      Files.createDirectories(path.resolve(part));
    }
  }

  RunResult save(int number, RunResult result) {
    write(record(number, result.run()), json("irpkit-run", result));
    return result;
  }

  Optional<RunResult> result(int number, Campaign.Run run) {
    return read(record(number, run), "irpkit-run", RunResult.class);
  }

  /** The results so far, by the run's number. */
  Map<Integer, RunResult> results(Campaign campaign) {
    Map<Integer, RunResult> results = new TreeMap<>();
    for (int number = 0; number < campaign.runs().size(); number++) {
      Optional<RunResult> result = result(number, campaign.runs().get(number));
      if (result.isPresent()) {
        results.put(number, result.get());
      }
    }
    return results;
  }

  /** Drops the record of a failure, before the run is tried again. */
  void forget(int number, Campaign.Run run) throws IOException {
    Files.deleteIfExists(record(number, run));
  }

  /** Relative to the folder. */
  String plan(int number, Campaign.Run run, String extension) {
    return "plans/" + stem(number, run) + "." + extension;
  }

  Path log(int number, Campaign.Run run) {
    return path.resolve("logs").resolve(stem(number, run) + ".log");
  }

  /** What an external program writes or prints, as it left it. */
  Path external(int number, Campaign.Run run, String extension) {
    return path.resolve("external").resolve(stem(number, run) + "." + extension);
  }

  /** Writes atomically, into a subfolder that may be new. */
  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + AtomicFile.reason(e), e);
    }
    AtomicFile.write(file, text);
  }

  private Path record(int number, Campaign.Run run) {
    return path.resolve("runs").resolve(stem(number, run) + ".json");
  }

  /** The number makes it unique, and the rest makes it readable. */
  private static String stem(int number, Campaign.Run run) {
    String name = (run.instance() + "_" + run.method()).replaceAll("[^A-Za-z0-9._=-]", "_");
    return String.format(Locale.ROOT, "%05d_%.120s_%d", number, name, run.seed());
  }

  private static String json(String format, Object value) {
    ObjectNode root = MAPPER.createObjectNode().put("format", format).put("version", VERSION);
    root.setAll(MAPPER.<ObjectNode>valueToTree(value));
    return root.toPrettyString() + "\n";
  }

  private static <T> Optional<T> read(Path file, String format, Class<T> type) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      JsonNode root = MAPPER.readTree(file.toFile());
      if (!root.path("format").asText().equals(format)) {
        throw new InputException(file, "its format is not " + format);
      }
      if (root.path("version").asInt() != VERSION) {
        throw new InputException(
            file,
            "its version is "
                + root.path("version")
                + ", and this irpkit reads version "
                + VERSION);
      }
      return Optional.of(MAPPER.treeToValue(root, type));
    } catch (JacksonException e) {
      JsonLocation place = e.getLocation();
      String cause =
          e.getCause() instanceof NullPointerException absent
              ? "it lacks " + absent.getMessage()
              : e.getOriginalMessage().replaceFirst("(?s) \\(.*", "");
      throw new InputException(
          file, place == null ? 0 : place.getLineNr(), "it is damaged: " + cause);
    } catch (IOException e) {
      throw new InputException(file, AtomicFile.reason(e));
    }
  }
}
