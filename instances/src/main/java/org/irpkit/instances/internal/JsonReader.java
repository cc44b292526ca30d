package org.irpkit.instances.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.irpkit.instances.InputException;
import org.irpkit.model.internal.Spelling;

/** Builds a {@link JsonValue} from Jackson's tokens, and stops at the first limit passed. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(FileLimits.ROW_CHARACTERS).build())
          .build();

  private final TextFile file;
  private final JsonParser parser;
  private int values;
  private int numbers;

  private JsonReader(TextFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static JsonValue read(TextFile file) {
    try (JsonParser parser = FACTORY.createParser(file.reader())) {
      return new JsonReader(file, parser).document();
    } catch (IOException e) {
      throw file.error(AtomicFile.reason(e));
    }
  }

  private JsonValue document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw file.error("the file is empty");
      }
      JsonValue root = value("", 0);
      if (parser.nextToken() != null) {
        throw error("there is more text after the end of the JSON object");
      }
      return root;
    } catch (StreamConstraintsException e) {
      throw error("a string, key or number is longer than the limit of its kind");
    } catch (JsonProcessingException e) {
      // Jackson's messages end with advice to the programmer.
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst(
                  "(?s)( \\(start marker| \\(for \\w+ starting|: enable `| \\(not recognized).*",
                  "");
      throw file.error(
          parser.currentLocation().getLineNr(),
          "invalid JSON: " + cause.replaceAll("\\p{Cc}", " "));
    }
  }

  private JsonValue value(String name, int depth) throws IOException {
    if (depth > FileLimits.JSON_DEPTH) {
      throw error("the nesting is deeper than the limit of " + FileLimits.JSON_DEPTH);
    }
    countValues(1);
    int line = parser.currentTokenLocation().getLineNr();
    Object content =
        switch (parser.currentToken()) {
          case START_OBJECT -> members(depth);
          case START_ARRAY -> list(name, line, depth);
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
          case VALUE_STRING -> parser.getText();
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          default -> null;
        };
    return new JsonValue(file, line, name, content);
  }

  private JsonValue.Members members(int depth) throws IOException {
    List<JsonValue> members = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      if (members.size() == FileLimits.JSON_KEYS) {
        throw error("the object has more than the limit of " + FileLimits.JSON_KEYS + " keys");
      }
      String key = parser.currentName();
      parser.nextToken();
      members.add(value(key, depth + 1));
    }
    return new JsonValue.Members(List.copyOf(members));
  }

  /** Keeps a list of numbers as an array, so that a distance matrix takes 8 bytes an entry. */
  private Object list(String name, int line, int depth) throws IOException {
    DoubleArrayList leading = new DoubleArrayList();
    while (parser.nextToken().isNumeric()) {
      if (++numbers > FileLimits.JSON_NUMBERS || leading.size() >= FileLimits.JSON_VALUES) {
        throw error(
            "the lists hold more than the limit of "
                + FileLimits.JSON_VALUES
                + " numbers each or "
                + FileLimits.JSON_NUMBERS
                + " in all");
      }
      leading.add(number());
    }
    if (parser.currentToken() == JsonToken.END_ARRAY) {
      return leading.toDoubleArray();
    }
    countValues(leading.size());
    List<JsonValue> items = new ArrayList<>();
    leading.doubleStream().forEach(number -> items.add(new JsonValue(file, line, name, number)));
    do {
      items.add(value(name, depth + 1));
    } while (parser.nextToken() != JsonToken.END_ARRAY);
    return items.toArray(JsonValue[]::new);
  }

  private double number() throws IOException {
    double number = parser.getDoubleValue();
    if (!Double.isFinite(number)) {
      throw error("the number " + Spelling.quote(parser.getText()) + " is too large");
    }
    return number + 0.0;
  }

  private void countValues(int more) {
    values += more;
    if (values > FileLimits.JSON_VALUES) {
      throw error("the file holds more than the limit of " + FileLimits.JSON_VALUES + " values");
    }
  }

  private InputException error(String cause) {
    return file.error(parser.currentTokenLocation().getLineNr(), cause);
  }
}
