package org.irpkit.cli.internal;

import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code irp classpath}. The paths are absolute, so that they hold in any folder. */
@Command(
    name = "classpath",
    description =
        "Print the class path of irpkit's library, as for: java -cp \"$(irp classpath)\" Mine.java")
public final class ClasspathCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    command
        .commandLine()
        .getOut()
        .println(
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> new File(entry).getAbsolutePath())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator)));
  }
}
