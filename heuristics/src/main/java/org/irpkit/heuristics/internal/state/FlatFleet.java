package org.irpkit.heuristics.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.irpkit.model.Instance;
import org.irpkit.model.VehicleType;

/** The vehicles as flat arrays, numbered type by type. Never written after construction. */
public final class FlatFleet {
  /**
   * Each vehicle is a column of the distance table, so the types share about this many beyond one
   * for each customer. A judgement: it binds only where several types are in effect unlimited.
   */
  private static final int SPARE_VEHICLES = 4000;

  public final int types;
  public final int vehicles;

  /** By type: its first vehicle. One more entry ends the last type. */
  public final int[] first;

  // By vehicle.
  public final int[] type;
  public final long[] capacity;
  public final double[] fixedCost;
  public final double[] distanceCost;
  public final double[] maximumDuration;

  /** By customer and type. */
  private final boolean[][] admitted;

  FlatFleet(Instance instance) {
    List<VehicleType> kinds = instance.vehicleTypes();
    int customers = instance.customers();
    types = kinds.size();
    int most =
        instance.vehicles() <= customers + SPARE_VEHICLES
            ? customers
            : (customers + SPARE_VEHICLES) / types;
    int locked =
        IntStream.range(0, instance.days())
            .map(day -> instance.lockedRoutes(day).size())
            .max()
            .orElse(0);
    first = new int[types + 1];
    for (int kind = 0; kind < types; kind++) {
      first[kind + 1] =
          first[kind] + Math.min(kinds.get(kind).vehicles(), Math.min(customers, most + locked));
    }
    vehicles = first[types];
    type = new int[vehicles];
    for (int kind = 0; kind < types; kind++) {
      Arrays.fill(type, first[kind], first[kind + 1], kind);
    }
    List<VehicleType> each = Arrays.stream(type).mapToObj(kinds::get).toList();
    capacity = each.stream().mapToLong(VehicleType::capacity).toArray();
    fixedCost = each.stream().mapToDouble(VehicleType::fixedCost).toArray();
    distanceCost = each.stream().mapToDouble(VehicleType::distanceCost).toArray();
    maximumDuration =
        each.stream()
            .mapToDouble(kind -> Math.min(FlatTimes.NEVER, kind.maximumDuration()))
            .toArray();
    admitted = new boolean[customers + 1][types];
    for (int customer = 1; customer <= customers; customer++) {
      for (int kind = 0; kind < types; kind++) {
        admitted[customer][kind] = instance.admits(customer, kind);
      }
    }
  }

  public boolean admits(int customer, int vehicle) {
    return admitted[customer][type[vehicle]];
  }
}
