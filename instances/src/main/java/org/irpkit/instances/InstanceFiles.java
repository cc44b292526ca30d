package org.irpkit.instances;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.irpkit.instances.internal.CsvOutput;
import org.irpkit.instances.internal.FileLimits;
import org.irpkit.instances.internal.Header;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.internal.cells.Columns;
import org.irpkit.instances.internal.cells.Day;
import org.irpkit.model.Instance;

/**
 * Reads and writes single-depot instances. Reading recognises the format from the content: DIMACS,
 * Archetti, VRPLIB, single-vehicle JSON, our JSON, a CSV site table, or an .xlsx workbook.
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
    return read(path, TextFile.content(path), options);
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
    FileLimits.writeReadable(path, CsvOutput.toText(SiteTableWriter.matrix(instance, false)));
  }

  /** Writes all travel times as the CSV matrix that {@link ReadOptions#withDurations} reads. */
  public static void writeDurations(Path path, Instance instance) {
    FileLimits.writeReadable(path, CsvOutput.toText(SiteTableWriter.matrix(instance, true)));
  }

  /** Writes the vehicle types as the CSV table that {@link ReadOptions#withFleet} reads. */
  public static void writeFleet(Path path, Instance instance) {
    CsvOutput.write(path, FleetTable.rows(instance));
  }

  static Instance read(Path path, byte[] bytes, ReadOptions options) {
    Reading reading = new Reading(options);
    return read(reading.open(path, bytes), reading);
  }

  static Instance read(TextFile file, ReadOptions options) {
    return read(file, new Reading(options));
  }

  private static Instance read(TextFile file, Reading reading) {
    Optional<InstanceDraft> other = otherThanTable(file, reading);
    Optional<SiteTableReader> table =
        other.isPresent()
            ? Optional.empty()
            : Optional.of(new SiteTableReader(header(file, reading), reading));
    InstanceDraft draft = other.orElseGet(() -> table.orElseThrow().read());
    if (table.isEmpty() && reading.options.demand != null) {
      throw file.error("--demand goes with a site table, and this is none");
    }
    SideTables sides = new SideTables(draft, reading);
    sides.addDistancesAndFleet();
    table.ifPresent(SiteTableReader::finish);
    sides.addTimes(table.isPresent());
    reading.finish(file);
    Instance instance = draft.build(reading.options);
    List<String> days = draft.calendar.stream().map(Day::name).toList();
    reading.options.labels.accept(
        new InstanceLabels(
            days.contains("") ? List.of() : days,
            reading.converter.quantityUnit(),
            reading.converter.lengthUnit(),
            draft.inModelOrder().stream()
                .map(site -> Collections.unmodifiableMap(site.details))
                .toList()));
    return instance;
  }

  /** The draft of a file in any format but that of a site table. */
  private static Optional<InstanceDraft> otherThanTable(TextFile file, Reading reading) {
    if (file.sheet().isPresent()) {
      return Optional.empty();
    }
    if (JsonValue.isJson(file)) {
      JsonValue root = JsonValue.parse(file);
      return Optional.of(
          SingleVehicleFormat.recognises(root)
              ? SingleVehicleFormat.read(file, root)
              : JsonInstanceFormat.read(file, root));
    }
    if (VrplibInstanceFormat.recognises(file)) {
      return Optional.of(VrplibInstanceFormat.read(file, reading.options));
    }
    Table words = Table.words(file, reading.options.decimalMark);
    Optional<TableRow> numbers = DimacsInstanceFormat.header(words);
    if (numbers.isEmpty()) {
      return Optional.empty();
    }
    TableRow row = numbers.get();
    // A DIMACS file may have a caption such as "sites days capacity vehicles".
    boolean isDimacs =
        (row.line() == 1 && row.size() <= 4)
            || knownHeader(file, reading)
                .map(
                    header ->
                        header.row().size() <= row.size()
                            && DimacsInstanceFormat.startsAt(words, row))
                .orElseGet(
                    () ->
                        row.line() == 1
                            || DimacsInstanceFormat.startsAt(words, row)
                            || (row.size() <= 4
                                && Columns.firstRowOfWords(table(file, reading)).isEmpty()));
    return isDimacs ? Optional.of(DimacsInstanceFormat.read(words, row)) : Optional.empty();
  }

  private static Header header(TextFile file, Reading reading) {
    Header header =
        knownHeader(file, reading)
            .or(() -> Columns.firstRowOfWords(table(file, reading)))
            .orElseThrow(() -> noInstance(file));
    if (header.has("route") && header.has("stop") && header.has("quantity")) {
      throw header.row().error("this is no instance, but a plan; the instance comes first");
    }
    return header;
  }

  private static Optional<Header> knownHeader(TextFile file, Reading reading) {
    return Columns.find(table(file, reading), SiteHeader.VOCABULARY, reading.renames, 2);
  }

  private static Table table(TextFile file, Reading reading) {
    return Table.csv(file, reading.options.decimalMark);
  }

  private static InputException noInstance(TextFile file) {
    return file.error(
        1,
        "this is no instance: expected a DIMACS header of four numbers, a JSON object, or a site table with columns such as name, x, y, maximum_level and demand");
  }
}
