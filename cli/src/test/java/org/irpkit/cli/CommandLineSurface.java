package org.irpkit.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.irpkit.heuristics.TunableSolver;
import org.irpkit.lp.MipSolvers;
import org.irpkit.matheuristic.Methods;
import org.irpkit.matheuristic.network.NetworkMethods;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What a script may say to {@code irp}, as one fact a line. A new freedom only adds facts. */
final class CommandLineSurface {
  private final SortedSet<String> facts = new TreeSet<>();

  private CommandLineSurface() {}

  static SortedSet<String> of(CommandLine irp) {
    CommandLineSurface surface = new CommandLineSurface();
    surface.addCommand("irp", irp.getCommandSpec());
    irp.getSubcommands().forEach((name, sub) -> surface.addCommand(name, sub.getCommandSpec()));
    surface.addMethods();
    return surface.facts;
  }

  private void addCommand(String command, CommandSpec spec) {
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        addArgument(command + " " + name, option);
      }
      if (option.negatable()) {
        facts.add(command + " " + option.longestName() + " may be negated");
      }
    }
    for (PositionalParamSpec parameter : spec.positionalParameters()) {
      addArgument(command + " argument " + (parameter.index().min() + 1), parameter);
    }
  }

  private void addArgument(String subject, ArgSpec argument) {
    if (argument.arity().max() > 0) {
      facts.add(subject + " takes a value");
    }
    if (argument.isOption() && argument.arity().min() == 0) {
      facts.add(subject + " stands alone");
    }
    if (!argument.required()) {
      facts.add(subject + " may be left out");
    }
    if (argument.isMultiValue()) {
      facts.add(subject + " may be repeated");
    }
    if (!argument.splitRegex().isEmpty()) {
      facts.add(subject + " is split at " + argument.splitRegex());
    }
    if (argument.completionCandidates() != null) {
      for (String value : argument.completionCandidates()) {
        facts.add(subject + " accepts " + value.toLowerCase(Locale.ROOT).replace('_', '-'));
      }
    }
  }

  private void addMethods() {
    NetworkMethods.names().forEach(name -> facts.add("network method " + name));
    for (String name : Methods.names()) {
      facts.add("method " + name);
      if (Methods.create(name, Map.of(), MipSolvers.highs()) instanceof TunableSolver tunable) {
        List<String> parameters = tunable.parameters().stream().map(each -> each.name()).toList();
        parameters.forEach(parameter -> facts.add("method " + name + " --set " + parameter));
      }
    }
  }
}
