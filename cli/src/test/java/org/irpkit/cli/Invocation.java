package org.irpkit.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.irpkit.model.testing.Folders;

/** One run of {@code irp} within the tests' JVM. */
public record Invocation(int status, String out, String err) {
  /** A string is split at its spaces; anything else, such as a path, is one argument. */
  public static Invocation irp(Object... parts) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.of(parts)
            .flatMap(
                part ->
                    part instanceof String words
                        ? Stream.of(words.split(" "))
                        : Stream.of(part.toString()))
            .toArray(String[]::new);
    return new Invocation(
        Main.run(new PrintWriter(out), new PrintWriter(err), arguments),
        out.toString(),
        err.toString());
  }

  public static Path sample(String name) {
    return Folders.root().resolve("test-data").resolve(name);
  }

  /** Another JVM on the tests' class path, in a heap of 256 MB. */
  static ProcessBuilder java(Class<?> main, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
