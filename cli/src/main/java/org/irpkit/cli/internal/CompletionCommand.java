package org.irpkit.cli.internal;

import java.util.Locale;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code irp completion}. */
@Command(
    name = "completion",
    description =
        "Print a completion script for bash and zsh. Load it with: source <(irp completion)")
public final class CompletionCommand implements Runnable {
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[\"A-Z_ ]++(?=\\))");

  @Spec private CommandSpec command;

  @Override
  public void run() {
    String script = AutoComplete.bash("irp", command.root().commandLine());
    // The script lists enum constants as Java spells them, and options take order-up-to.
    command
        .commandLine()
        .getOut()
        .print(
            CHOICES
                .matcher(script)
                .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT).replace('_', '-')));
  }
}
