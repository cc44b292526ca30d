package org.irpkit.instances;

import java.time.DayOfWeek;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpkit.instances.internal.Names;
import org.irpkit.model.Limits;
import org.irpkit.model.Site;
import org.irpkit.model.VehicleType;
import org.irpkit.model.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The rules on one site's visits as a file gives them, in the user's units. */
final class SiteRules {
  double serviceTime;
  double opens;
  double closes = Double.POSITIVE_INFINITY;

  /** From 0. */
  final BitSet closedDays = new BitSet();

  final Set<DayOfWeek> closedWeekdays = EnumSet.noneOf(DayOfWeek.class);
  double minimumDelivery;
  double visitCost;
  List<String> vehicleTypes = List.of();

  /** The supplier's maximum level. */
  @Nullable Double ceiling;

  /** The day that an English name, or its first two or more letters, stands for. */
  static Optional<DayOfWeek> weekday(String word) {
    String key = Spelling.key(word);
    return Stream.of(DayOfWeek.values())
        .filter(day -> key.length() > 1 && Spelling.key(day.name()).startsWith(key))
        .findFirst();
  }

  /**
   * Adds a closed day: a number from 1, or a weekday.
   *
   * @throws IllegalArgumentException with the end of a sentence, "must be ..."
   */
  void close(String day) {
    String word = day.strip();
    if (word.matches("\\d{1,4}")
        && Integer.parseInt(word) >= 1
        && Integer.parseInt(word) <= Limits.DAYS) {
      closedDays.set(Integer.parseInt(word) - 1);
    } else {
      closedWeekdays.add(
          weekday(word)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "must be days from 1 to "
                              + Limits.DAYS
                              + " or weekdays such as Sunday, not "
                              + Spelling.quote(day))));
    }
  }

  Site addTo(Site site, Units units, int days, DayOfWeek firstDay, List<VehicleType> fleet) {
    Names names = new Names(fleet.stream().map(VehicleType::name).toList());
    Site ruled =
        site.serviceTime(serviceTime)
            .opens(opens)
            .closes(closes)
            .closedDays(
                IntStream.range(0, days)
                    .filter(
                        day -> closedDays.get(day) || closedWeekdays.contains(firstDay.plus(day)))
                    .toArray())
            .minimumDelivery(units.steps(minimumDelivery))
            .visitCost(visitCost)
            .vehicleTypes(
                vehicleTypes.stream()
                    .map(name -> names.find(name) < 0 ? name : fleet.get(names.find(name)).name())
                    .toArray(String[]::new));
    return ceiling == null ? ruled : ruled.maximumLevel(units.steps(ceiling));
  }
}
