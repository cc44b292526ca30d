package org.irpkit.instances.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, arrays, strings, numbers, booleans and enums as JSON. A value that holds only
 * plain values and lists of them takes one line, so that a file reads like a table.
 */
public final class Json {
  private Json() {}

  /** Writes a file atomically. */
  public static void write(Path path, Object tree) {
    AtomicFile.write(path, toText(tree));
  }

  /** The text, with a line end after it. A number that is not finite becomes null. */
  public static String toText(Object tree) {
    StringBuilder out = new StringBuilder();
    append(out, tree, "");
    return out.append('\n').toString();
  }

  /** A map of keys and values given in turn, in their order, to which more can be added. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      map.put((String) keysAndValues[index], keysAndValues[index + 1]);
    }
    return map;
  }

  private static void append(StringBuilder out, @Nullable Object value, String indent) {
    Collection<?> children = children(value);
    if (children == null) {
      out.append(plain(value));
      return;
    }
    boolean isMap = value instanceof Map;
    boolean oneLine =
        !indent.isEmpty()
            && children.stream().allMatch(child -> isMap ? isFlat(child) : children(child) == null);
    String inner = indent + "  ";
    Iterator<?> keys = value instanceof Map<?, ?> map ? map.keySet().iterator() : null;
    out.append(isMap ? '{' : '[');
    String separator = oneLine ? "" : "\n" + inner;
    for (Object child : children) {
      out.append(separator).append(keys == null ? "" : plain(String.valueOf(keys.next())) + ": ");
      append(out, child, inner);
      separator = oneLine ? ", " : ",\n" + inner;
    }
    out.append(oneLine ? "" : "\n" + indent).append(isMap ? '}' : ']');
  }

  private static boolean isFlat(@Nullable Object value) {
    Collection<?> children = children(value);
    return children == null
        || (!(value instanceof Map)
            && children.stream().allMatch(child -> children(child) == null));
  }

  private static @Nullable Collection<?> children(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values();
    }
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(index -> Array.get(value, index))
          .toList();
    }
    return value instanceof Collection<?> items ? items : null;
  }

  private static String plain(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Decimals.text(number) : "null";
    }
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    String text = value instanceof Enum<?> constant ? Spelling.of(constant) : value.toString();
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
