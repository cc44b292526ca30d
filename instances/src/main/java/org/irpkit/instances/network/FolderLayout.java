package org.irpkit.instances.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.model.network.Stock;

/** The names in Bouvier et al.'s CSV folder. */
final class FolderLayout {
  /** The format's routes have up to three stops, unless a column {@code S_max} says otherwise. */
  static final int STOPS = 3;

  static final String CONSTANTS = "general_constants.csv";
  static final String LENGTHS = "commodity_lengths.csv";
  static final String DISTANCES = "distances.csv";
  static final String DURATIONS = "transport_durations.csv";
  static final String GLOBAL = "global.csv";
  static final String PER_COMMODITY = "per_commodity.csv";
  static final String CAPACITY = "maximum_stock.csv";
  static final String COMMODITY_CODE = "commodity_code";

  /** Columns of ours, which their reader passes over: see {@link FolderEncoding}. */
  static final String NAME = "irpkit_name";

  static final String LENGTH_FACTOR = "irpkit_length_factor";
  static final String TIME_FACTOR = "irpkit_time_factor";

  /** What differs between the files of depots and those of customers. */
  enum Role {
    DEPOT("depot", "d", "release.csv"),
    CUSTOMER("customer", "c", "demand.csv");

    final String word;
    final String index;
    final String flowFile;

    Role(String word, String index, String flowFile) {
      this.word = word;
      this.index = index;
      this.flowFile = flowFile;
    }

    String codesFile() {
      return word + "s_codes.csv";
    }

    String folder(String code) {
      return word + "_" + code;
    }
  }

  /** Digits compare as numbers, so that m2 comes before m10. */
  static final Comparator<String> CODE_ORDER =
      Comparator.comparing(FolderLayout::padded).thenComparing(Comparator.naturalOrder());

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern FOLDER_NAME = Pattern.compile("[^\\p{Cc}/\\\\:*?\"<>|]{1,100}");

  private FolderLayout() {}

  static boolean recognises(Path folder) {
    return Stream.of(CONSTANTS, LENGTHS, Role.DEPOT.codesFile(), Role.CUSTOMER.codesFile())
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** Whether a code can end a folder's name on every system. */
  static boolean isCode(String code) {
    return FOLDER_NAME.matcher(code).matches() && code.equals(code.strip());
  }

  /** A row of zeros is how the format says that a site has nothing to do with a commodity. */
  static boolean isPlaceholder(Stock stock, int days) {
    return !stock.isUsed()
        && stock.excessCost() == 0
        && IntStream.range(0, days).allMatch(day -> stock.freeCapacity(day) == 0);
  }

  private static String padded(String code) {
    return DIGITS
        .matcher(code)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }
}
