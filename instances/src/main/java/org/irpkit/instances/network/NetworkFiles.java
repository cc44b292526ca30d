package org.irpkit.instances.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;

/** Reads and writes networks: Renault keyed text, Bouvier et al.'s CSV folder, and our JSON. */
public final class NetworkFiles {
  private static final Pattern JSON_FORMAT =
      Pattern.compile("(?i)format[\"']?\\s*:\\s*[\"']irpkit\\W?network");

  private NetworkFiles() {}

  /**
   * Whether a path holds a network rather than a single-depot instance. A folder does if it has one
   * of the files of Bouvier et al.'s layout.
   */
  public static boolean recognises(Path path) {
    if (Files.isDirectory(path)) {
      return FolderLayout.recognises(path);
    }
    // A pipe can be read only once.
    if (!Files.isRegularFile(path)) {
      return false;
    }
    byte[] bytes = TextFile.content(path);
    if (TextFile.isArchive(bytes)) {
      return false;
    }
    TextFile file = TextFile.of(path, bytes);
    if (JsonValue.isJson(file)) {
      return file.contains(JSON_FORMAT, "network");
    }
    return RenaultFormat.recognises(file);
  }

  /**
   * Reads a network. The content tells the format.
   *
   * @throws InputException if a file is missing, malformed or past a limit
   */
  public static Network read(Path path) {
    return Files.isDirectory(path) ? new FolderReader(path).read() : read(TextFile.read(path));
  }

  static Network read(TextFile file) {
    return JsonValue.isJson(file) ? JsonNetworkFormat.read(file) : RenaultFormat.read(file);
  }

  /**
   * Writes a network atomically: as our JSON to a {@code .json} file, as a new CSV folder to a name
   * with no extension, and as Renault keyed text to any other.
   *
   * @throws IllegalArgumentException naming what would be lost, if the format cannot hold it all
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void write(Path path, Network network) {
    switch (AtomicFile.extension(path)) {
      case "json" -> FileLimits.writeReadable(path, JsonNetworkFormat.text(network));
      case "" -> FolderWriter.write(path, network);
      default -> FileLimits.writeReadable(path, RenaultWriter.text(network));
    }
  }

  /** Builds a network, and blames a file for any fault in it. */
  static Network build(Network.Builder builder, Path source) {
    try {
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new InputException(source, String.valueOf(e.getMessage()));
    }
  }

  /** Refuses a size before anything is allocated for it. */
  static void checkSize(
      int days,
      int depots,
      int customers,
      int commodities,
      Function<String, InputException> error) {
    try {
      NetworkLimits.checkSize(days, depots, customers, commodities);
    } catch (IllegalArgumentException e) {
      throw error.apply(String.valueOf(e.getMessage()));
    }
  }

  static void refuseLosses(String format, List<String> losses) {
    if (!losses.isEmpty()) {
      throw new IllegalArgumentException(
          format + " cannot hold " + String.join("; ", losses) + ". Write a .json file instead");
    }
  }
}
