package org.irpkit.instances.internal.cells;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.irpkit.instances.internal.TableRow;
import org.irpkit.model.internal.Spelling;

/** The user's {@code --column NAME=HEADING} choices, which all tables of one instance share. */
public final class Renames {
  /** The name that leaves a column out. */
  public static final String IGNORE = "ignore";

  private final List<Map.Entry<String, String>> choices;
  private final Set<Map.Entry<String, String>> used = new HashSet<>();

  public Renames(List<Map.Entry<String, String>> choices) {
    this.choices = choices;
  }

  public List<String> names() {
    return choices.stream().map(Map.Entry::getKey).toList();
  }

  /** The first choice whose heading no table has had. */
  public Optional<Map.Entry<String, String>> unused() {
    return choices.stream().filter(choice -> !used.contains(choice)).findFirst();
  }

  /**
   * The name for a column, if the user gave one that this table knows. A heading may be given
   * without its unit, unless another column has exactly that.
   */
  public Optional<Heading> of(TableRow header, int column, Predicate<String> isKnown) {
    String text = header.text(column);
    for (Map.Entry<String, String> choice : choices) {
      String wanted = key(choice.getValue());
      boolean fits =
          key(text).equals(wanted)
              || (key(text.replaceFirst("[(\\[].*", "")).equals(wanted)
                  && header.cells().stream().map(Renames::key).noneMatch(wanted::equals));
      if (fits && !text.isEmpty()) {
        Heading name = Heading.of(choice.getKey(), isKnown);
        if (name.key().equals(IGNORE) || isKnown.test(name.stem())) {
          used.add(choice);
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }

  private static String key(String heading) {
    return Spelling.key(heading.replace("%", "percent").replace("#", "number"));
  }
}
