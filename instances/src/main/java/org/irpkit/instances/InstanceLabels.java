package org.irpkit.instances;

import java.util.List;
import java.util.Map;

/**
 * What the user's tables say that no solver needs, but that people who read the plan do.
 *
 * @param days each day's date or weekday; empty if the tables only number them
 * @param quantityUnit such as "L", or empty
 * @param distanceUnit such as "km", or empty
 * @param siteDetails by site number, its cells in other columns, such as an address, by heading
 */
public record InstanceLabels(
    List<String> days,
    String quantityUnit,
    String distanceUnit,
    List<Map<String, String>> siteDetails) {
  /** For an instance that came from no table. */
  public static final InstanceLabels NONE = new InstanceLabels(List.of(), "", "", List.of());

  /** Copies the lists. */
  public InstanceLabels {
    days = List.copyOf(days);
    siteDetails = List.copyOf(siteDetails);
  }

  /** The name of a day, counted from 0, or nothing. */
  public String day(int day) {
    return day < days.size() ? days.get(day) : "";
  }

  public Map<String, String> details(int site) {
    return site < siteDetails.size() ? siteDetails.get(site) : Map.of();
  }
}
