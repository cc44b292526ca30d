package org.irpkit.instances.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.irpkit.instances.InputException;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** A part of a JSON file that knows its line and its name, so that errors can give them. */
public final class JsonValue {
  private final TextFile file;
  private final int line;
  private final String name;

  /** A Members, a JsonValue[], a double[], a Double, a String or a Boolean; null for null. */
  private final @Nullable Object content;

  /** An object's values, each named by its key. */
  record Members(List<JsonValue> values) {}

  JsonValue(TextFile file, int line, String name, @Nullable Object content) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.content = content;
  }

  /** Whether a file starts as a JSON object does, perhaps after comments. */
  public static boolean isJson(TextFile file) {
    return file.head()
        .lines()
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .filter(
            text ->
                text.startsWith("{")
                    || text.startsWith("//")
                    || text.startsWith("/*")
                    || text.equals("[")
                    || text.startsWith("[[")
                    || text.startsWith("[{"))
        .isPresent();
  }

  /** Reads a whole file, within the {@link FileLimits}. */
  public static JsonValue parse(TextFile file) {
    return JsonReader.read(file);
  }

  public int line() {
    return line;
  }

  /** Refuses another kind of file, or a version newer than this one. */
  public JsonValue requireFormat(String format, int version) {
    JsonValue stated = get("format");
    if (!Spelling.key(stated.text()).equals(Spelling.key(format))) {
      throw stated.error("must be '" + format + "', not " + Spelling.quote(stated.text()));
    }
    long found = get("version").whole(1, Integer.MAX_VALUE);
    if (found > version) {
      throw get("version")
          .error("is " + found + ", and this irpkit reads up to version " + version);
    }
    return this;
  }

  /** Refuses an object with any other key, and suggests the key that was meant. */
  public JsonValue allowOnly(String... keys) {
    List<String> allowed = List.of(keys);
    for (JsonValue member : members()) {
      if (!allowed.contains(member.name) && allowed.stream().noneMatch(member::isNamed)) {
        String hint = Spelling.suggest(member.name, allowed);
        throw file.error(
            member.line,
            "unknown key "
                + Spelling.quote(member.name)
                + (hint.isEmpty() ? "; the keys here are " + String.join(", ", keys) : hint));
      }
    }
    return this;
  }

  /** The value of a key, whatever its case and spacing. A null counts as absent. */
  public Optional<JsonValue> find(String key) {
    JsonValue found = null;
    for (JsonValue member : members()) {
      if (member.isNamed(key)) {
        if (found != null) {
          throw member.error("is given twice");
        }
        found = member;
      }
    }
    return Optional.ofNullable(found).filter(value -> value.content != null);
  }

  /** The value of a key that must be there. */
  public JsonValue get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                error(
                    "lacks the key '"
                        + key
                        + "'"
                        + Spelling.closest(key, keys())
                            .filter(typed -> !typed.equals(key))
                            .map(typed -> "; is " + Spelling.quote(typed) + " misspelt?")
                            .orElse("")));
  }

  public List<String> keys() {
    return members().stream().map(member -> member.name).toList();
  }

  public boolean isList() {
    return content instanceof JsonValue[] || content instanceof double[];
  }

  public boolean isNull() {
    return content == null;
  }

  public boolean isText() {
    return content instanceof String;
  }

  /** A list's items. For a list of numbers, {@link #numbers()} is cheaper. */
  public List<JsonValue> items() {
    if (content instanceof double[] numbers) {
      return new AbstractList<>() {
        @Override
        public JsonValue get(int index) {
          return new JsonValue(file, line, name, numbers[index]);
        }

        @Override
        public int size() {
          return numbers.length;
        }
      };
    }
    return Arrays.asList(as(JsonValue[].class, "a list"));
  }

  /** A list of numbers. The array is not copied. */
  public double[] numbers() {
    return content instanceof double[] numbers
        ? numbers
        : items().stream().mapToDouble(JsonValue::number).toArray();
  }

  /** A finite number, which may stand in quotation marks. */
  public double number() {
    if (content instanceof String text) {
      try {
        return new NumberReader(List.of(), true, null).read(text.strip());
      } catch (NumberFormatException e) {
        throw error(String.valueOf(e.getMessage()));
      }
    }
    return as(Double.class, "a number");
  }

  /** A whole number in a range, which may be written as 65.0. */
  public long whole(long least, long most) {
    return Decimals.whole(number(), least, most, this::error);
  }

  /** A string, or a number that serves as a name. */
  public String text() {
    return content instanceof Double number ? Decimals.brief(number) : as(String.class, "a string");
  }

  public boolean bool() {
    return as(Boolean.class, "true or false");
  }

  public <E extends Enum<E>> E choice(Class<E> type) {
    try {
      return Spelling.choice(text(), type);
    } catch (IllegalArgumentException e) {
      throw error("is wrong: " + e.getMessage());
    }
  }

  /** An error at this value. The cause follows its name, as in "must be positive". */
  public InputException error(String cause) {
    return file.error(line, (name.isEmpty() ? "the file" : Spelling.quote(name)) + " " + cause);
  }

  private boolean isNamed(String key) {
    int own = 0;
    int other = 0;
    while (true) {
      own = nextLetter(name, own);
      other = nextLetter(key, other);
      if (own == name.length() || other == key.length()) {
        return own == name.length() && other == key.length();
      }
      if (!name.regionMatches(true, own++, key, other++, 1)) {
        return false;
      }
    }
  }

  private static int nextLetter(String text, int from) {
    int index = from;
    while (index < text.length() && !Character.isLetterOrDigit(text.charAt(index))) {
      index++;
    }
    return index;
  }

  private List<JsonValue> members() {
    return as(Members.class, "an object in { }").values();
  }

  private <T> T as(Class<T> type, String expected) {
    if (!type.isInstance(content)) {
      throw error("must be " + expected);
    }
    return type.cast(Objects.requireNonNull(content));
  }
}
