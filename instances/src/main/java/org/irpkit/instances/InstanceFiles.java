package org.irpkit.instances;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;

/**
 * Reads and writes single-depot instances. Reading recognises the format from the content: DIMACS,
 * Archetti, VRPLIB, single-vehicle JSON, our JSON, or a CSV site table.
 */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads a file that holds a whole instance.
   *
   * @throws InputException if the file is missing, malformed, ambiguous or past a limit
   */
  public static Instance read(Path path) {
    return read(path, ReadOptions.DEFAULT);
  }

  /** Reads a file, with options for what it leaves out. */
  public static Instance read(Path path, ReadOptions options) {
    return read(TextFile.read(path), options);
  }

  /**
   * Writes an instance atomically, in the {@linkplain InstanceFormat#of format} that the name asks
   * for.
   *
   * @throws IllegalArgumentException if that format would lose information
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void write(Path path, Instance instance) {
    InstanceFormat format = InstanceFormat.of(path);
    List<String> losses = format.losses(instance);
    if (!losses.isEmpty()) {
      throw new IllegalArgumentException(
          path + " would lose " + String.join(", ", losses) + "; a .json file holds everything");
    }
    format.writeAllowingLoss(path, instance);
  }

  /** Writes all leg costs as the CSV matrix that {@link ReadOptions#withDistances} reads. */
  public static void writeDistances(Path path, Instance instance) {
    DistanceTable.write(path, instance);
  }

  static Instance read(TextFile file, ReadOptions options) {
    return draft(file, options).build(options);
  }

  private static InstanceDraft draft(TextFile file, ReadOptions options) {
    if (JsonValue.isJson(file)) {
      JsonValue root = JsonValue.parse(file);
      return SingleVehicleFormat.recognises(root)
          ? SingleVehicleFormat.read(file, root)
          : JsonInstanceFormat.read(file, root);
    }
    if (VrplibInstanceFormat.recognises(file)) {
      return VrplibInstanceFormat.read(file, options);
    }
    Table table = Table.csv(file, options.decimalMark);
    Optional<Header> columns = SiteHeader.find(table);
    Table words = Table.words(file, options.decimalMark);
    Optional<TableRow> numbers = DimacsInstanceFormat.header(words);
    if (columns.isEmpty() && numbers.filter(row -> row.size() <= 4 || row.line() == 1).isEmpty()) {
      throw noInstance(file);
    }
    // A DIMACS file may have a caption such as "sites days capacity vehicles".
    if (numbers.isPresent()
        && columns
            .filter(
                header ->
                    header.row().size() > numbers.get().size()
                        || !DimacsInstanceFormat.startsAt(words, numbers.get()))
            .isEmpty()) {
      return DimacsInstanceFormat.read(words, numbers.get());
    }
    return SiteTableReader.read(file, columns.orElseThrow(), options);
  }

  private static InputException noInstance(TextFile file) {
    return file.error(
        1,
        "this is no instance: expected a DIMACS header of four numbers, a JSON object, or a site table with columns such as name, x, y, maximum_level and demand");
  }
}
