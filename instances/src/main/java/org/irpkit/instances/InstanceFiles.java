package org.irpkit.instances;

import java.nio.file.Path;
import org.irpkit.instances.internal.JsonValue;
import org.irpkit.instances.internal.Row;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.model.Instance;

/**
 * Reads and writes single-depot instances. Reading recognises the format from the content: DIMACS,
 * Archetti, single-vehicle JSON, our JSON, or a CSV site table.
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
    Table words = Table.words(file, options.decimalMark);
    Row header =
        DimacsInstanceFormat.header(words).orElseThrow(() -> file.error("this is no instance"));
    return DimacsInstanceFormat.read(words, header);
  }
}
