package org.irpkit.lp;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * A private folder for native libraries on their way from the jar into the process. They are
 * deleted as soon as they are loaded, so a run that is killed leaves none behind. Windows cannot
 * delete a library in use, so there a later run clears them away.
 */
final class NativeFolder implements AutoCloseable {
  private static final String PREFIX = "irpkit-native-";
  private static final String RESOURCES = "ortools-" + Platform.RESOURCE_PREFIX + "/";

  /** Far longer than unpacking takes. The owner of a younger folder may be on another host. */
  private static final Duration ABANDONED = Duration.ofMinutes(10);

  /** {@code LoadLibraryEx}: look beside the library, beside Java and in the system, and no more. */
  private static final int WINDOWS_SAFE_SEARCH = 0x100 | 0x1000;

  private final Path folder;
  private final List<Path> files = new ArrayList<>();

  NativeFolder(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, PREFIX + ProcessHandle.current().pid() + "-");
    // The empty folder stays until then: it is on the libraries' run path, so it must remain ours.
    folder.toFile().deleteOnExit();
    sweep(parent);
  }

  /** Unpacks the libraries with the wanted names, and returns their number. */
  int unpack(Predicate<String> wanted) throws IOException {
    for (String name : names().stream().filter(wanted).toList()) {
      Path file = folder.resolve(name);
      file.toFile().deleteOnExit();
      files.add(file);
      try (InputStream in = resource(name).openStream()) {
        if (name.startsWith("libhighs.so")) {
          Files.write(file, withoutWorkingDirectory(in.readAllBytes()));
        } else {
          Files.copy(in, file);
        }
      }
    }
    return files.size();
  }

  /** The unpacked library with this name, less any "lib" before it and versions after it. */
  Path file(String stem) {
    return files.stream()
        .filter(file -> String.valueOf(file.getFileName()).matches("(lib)?" + stem + "\\..*"))
        .findFirst()
        .orElseThrow(() -> new UnsatisfiedLinkError("the jar lacks the library " + stem));
  }

  /** Loads a library for JNA, whose functions bear a prefix before the Java methods' names. */
  static NativeLibrary open(Path file, String prefix) {
    Map<String, Object> options = new HashMap<>();
    FunctionMapper names = (library, method) -> prefix + method.getName();
    options.put(Library.OPTION_FUNCTION_MAPPER, names);
    if (Platform.isWindows()) {
      options.put(Library.OPTION_OPEN_FLAGS, WINDOWS_SAFE_SEARCH);
    }
    return NativeLibrary.getInstance(file.toString(), options);
  }

  @Override
  public void close() {
    files.stream().map(Path::toFile).forEach(File::delete);
  }

  /**
   * HiGHS is built with the run path ":::::::", where each empty entry is the working directory. It
   * is the room that CMake keeps for "$ORIGIN", which the other libraries have.
   */
  private static byte[] withoutWorkingDirectory(byte[] library) {
    int at = new String(library, StandardCharsets.ISO_8859_1).indexOf("\0:::::::\0");
    if (at >= 0) {
      byte[] origin = "$ORIGIN".getBytes(StandardCharsets.ISO_8859_1);
      System.arraycopy(origin, 0, library, at + 1, origin.length);
    }
    return library;
  }

  private static URL resource(String name) throws IOException {
    URL url = NativeFolder.class.getResource("/" + RESOURCES + name);
    if (url == null) {
      throw new IOException("the class path lacks " + RESOURCES + name);
    }
    return url;
  }

  private static List<String> names() throws IOException {
    URL known =
        NativeFolder.class.getResource("/" + RESOURCES + System.mapLibraryName("jniortools"));
    if (known == null) {
      return List.of();
    }
    if (known.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        return jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.matches(RESOURCES + "[^/\\\\]+"))
            .map(name -> name.substring(RESOURCES.length()))
            .toList();
      }
    }
    try (Stream<Path> beside = Files.list(Path.of(known.toURI()).resolveSibling("."))) {
      return beside.map(file -> String.valueOf(file.getFileName())).toList();
    } catch (URISyntaxException odd) {
      throw new IOException(odd);
    }
  }

  /** Removes this user's folders whose processes are gone. */
  private void sweep(Path parent) {
    try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*-*")) {
      for (Path other : others) {
        if (isAbandoned(other)) {
          File[] left = other.toFile().listFiles();
          Stream.concat(Stream.ofNullable(left).flatMap(Stream::of), Stream.of(other.toFile()))
              .forEach(File::delete);
        }
      }
    } catch (IOException anotherRunIsSweeping) {
      // Tidying up must not stop a solve.
    }
  }

  private boolean isAbandoned(Path other) throws IOException {
    String process =
        String.valueOf(other.getFileName()).substring(PREFIX.length()).split("-", -1)[0];
    return process.matches("\\d{1,18}")
        && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
        && Files.getOwner(other).equals(Files.getOwner(folder))
        && ProcessHandle.of(Long.parseLong(process)).isEmpty()
        && Files.getLastModifiedTime(other).toInstant().isBefore(Instant.now().minus(ABANDONED));
  }
}
