package org.irpkit.cli.internal.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.irpkit.cli.internal.InstanceOptions;
import org.irpkit.cli.internal.LoadedProblem;
import org.irpkit.cli.internal.SingleDepotProblem;
import org.irpkit.instances.InputException;
import org.irpkit.instances.internal.AtomicFile;
import org.irpkit.instances.internal.Table;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.instances.internal.TextFile;
import org.irpkit.instances.network.NetworkFiles;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds a campaign's instances among files and folders, and reads each once before any run. */
record InstanceSet(InstanceOptions options, List<MethodChoice> methods, PrintWriter err) {

  /**
   * A file that cannot be read gets runs that fail, so that the results show it. One that merely
   * lies in a folder and may be something else, such as a table of values, is skipped.
   *
   * @param list names the instances to keep, in their order
   */
  List<Campaign.Entry> collect(List<Path> given, @Nullable Path list) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : given) {
      files.addAll(expand(path));
    }
    Map<String, Campaign.Entry> entries = new LinkedHashMap<>();
    List<InputException> failures = new ArrayList<>();
    for (Path file : list == null ? files : listed(files, list)) {
      Campaign.Entry entry;
      try {
        entry = read(file);
      } catch (InputException e) {
        failures.add(e);
        if (list == null
            && !given.contains(file)
            && !Set.of("dat", "vrp").contains(AtomicFile.extension(file))) {
          continue;
        }
        entry =
            new Campaign.Entry(name(file), file.toAbsolutePath().toString(), "", 0, 0, null, null);
      }
      Campaign.Entry twin = entries.put(entry.name(), entry);
      if (twin != null && !Files.isSameFile(Path.of(twin.path()), file)) {
        throw new IllegalArgumentException(
            "two instances are named "
                + entry.name()
                + ": "
                + twin.path()
                + " and "
                + entry.path());
      }
    }
    if (entries.values().stream().allMatch(entry -> entry.days() == 0)) {
      throw failures.isEmpty()
          ? new IllegalArgumentException("there is no instance in " + given)
          : failures.get(0);
    }
    failures.forEach(
        failure -> err.println("warning: not read as an instance: " + failure.getMessage()));
    return List.copyOf(entries.values());
  }

  /** Of a file, or of all the files of a network's folder, and then of any separate tables. */
  static String sha256(Path path, InstanceOptions options) {
    try (Stream<Path> tree = Files.walk(path.toRealPath())) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Stream<Path> own =
          tree.filter(Files::isRegularFile)
              .filter(file -> isVisible(file) || !Files.isDirectory(path))
              .sorted();
      for (Path file : Stream.concat(own, options.files().stream()).toList()) {
        Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new InputException(path, AtomicFile.reason(e));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private Campaign.Entry read(Path file) {
    LoadedProblem problem = options.read(file);
    methods.forEach(method -> problem.requireMethod(method.name(), method.parameters()));
    return new Campaign.Entry(
        name(file),
        file.toAbsolutePath().toString(),
        sha256(file, options),
        problem.customers(),
        problem.days(),
        problem instanceof SingleDepotProblem single
            ? single.instance().variant().chargesInitialStock()
            : null,
        null);
  }

  /** The file's name without its ending, which a number after a dot is not. */
  private static String name(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName())
        .replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
  }

  private static List<Path> expand(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new InputException(path, "no such file or folder");
    }
    if (isInstance(path)) {
      return List.of(path);
    }
    try (Stream<Path> children = Files.list(path)) {
      return children
          .filter(InstanceSet::isVisible)
          .filter(InstanceSet::isInstance)
          .filter(file -> !AtomicFile.extension(file).equals("sol"))
          .sorted()
          .toList();
    }
  }

  private static boolean isInstance(Path path) {
    return !Files.isDirectory(path) || NetworkFiles.recognises(path);
  }

  private static boolean isVisible(Path path) {
    return !String.valueOf(path.getFileName()).startsWith(".");
  }

  private static List<Path> listed(List<Path> files, Path list) {
    Map<String, Set<Path>> byName = new HashMap<>();
    for (Path file : files) {
      for (String name : List.of(name(file), String.valueOf(file.getFileName()))) {
        byName.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(file);
      }
    }
    List<Path> kept = new ArrayList<>();
    for (TableRow row : Table.lines(TextFile.read(list)).rows()) {
      String name = row.text(0);
      if (name.startsWith("#")) {
        continue;
      }
      Set<Path> found = byName.get(name.replaceFirst(".*[/\\\\]", ""));
      if (found == null) {
        throw row.error(
            Spelling.quote(name)
                + " is not among the instances given"
                + Spelling.suggest(name, byName.keySet()));
      }
      kept.addAll(found);
    }
    if (kept.isEmpty()) {
      throw new InputException(list, "it names no instance");
    }
    return kept;
  }
}
