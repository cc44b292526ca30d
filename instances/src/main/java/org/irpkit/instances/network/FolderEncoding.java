package org.irpkit.instances.network;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.NetworkLimits;

/**
 * A network in the terms that Bouvier et al.'s reader can parse: site codes that are distinct whole
 * numbers, commodity codes that are text, and whole lengths and durations. Lengths count only
 * against the vehicle's, and durations only against a day's, so a finer unit changes no plan.
 *
 * @param lengthDigits lengths are written times ten to this power
 * @param timeDigits likewise for durations and the hours a day
 */
record FolderEncoding(
    List<String> siteCodes, List<String> commodityCodes, int lengthDigits, int timeDigits) {
  private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,14}");

  /** A column of nothing else is parsed as numbers, dates or truth values. */
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?i)[-+\\d.:et ]*|true|false|f|nan|[-+]?inf(inity)?");

  static FolderEncoding of(Network network) {
    List<String> sites = IntStream.range(0, network.sites()).mapToObj(network::name).toList();
    List<String> commodities =
        IntStream.range(0, network.commodities())
            .mapToObj(commodity -> network.commodity(commodity).name())
            .toList();
    return new FolderEncoding(
        sites.stream().filter(WHOLE.asMatchPredicate()).distinct().count() == sites.size()
            ? sites
            : numbered("", sites.size()),
        commodities.stream().allMatch(NOT_TEXT.asMatchPredicate())
            ? numbered("m", commodities.size())
            : commodities,
        digits(
            DoubleStream.concat(
                DoubleStream.of(network.vehicleLength()),
                IntStream.range(0, network.commodities())
                    .mapToDouble(commodity -> network.commodity(commodity).length()))),
        digits(
            DoubleStream.concat(
                DoubleStream.of(network.hoursPerDay()),
                Arrays.stream(JsonNetworkFormat.table(network, network::duration))
                    .flatMapToDouble(Arrays::stream))));
  }

  /** Exact in decimals, as a product of doubles would not be. */
  static double shift(double value, int digits) {
    return digits == 0 ? value : BigDecimal.valueOf(value).scaleByPowerOfTen(digits).doubleValue();
  }

  /** Hours as the checker counts them, to a millionth, in the folder's unit. */
  double time(double hours) {
    return hours == Math.rint(hours) && timeDigits == 0
        ? hours
        : shift(toMillionths(hours).doubleValue(), timeDigits);
  }

  double length(double length) {
    return shift(length, lengthDigits);
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(index -> prefix + index).toList();
  }

  private static int digits(DoubleStream values) {
    return values
        .filter(value -> value != Math.rint(value))
        .mapToInt(value -> toMillionths(value).stripTrailingZeros().scale())
        .reduce(0, Math::max);
  }

  private static BigDecimal toMillionths(double value) {
    return BigDecimal.valueOf(value).setScale(NetworkLimits.DECIMALS, RoundingMode.HALF_UP);
  }
}
