package org.irpkit.matheuristic.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpkit.lp.MipSolvers;
import org.irpkit.model.Budget;
import org.irpkit.model.mip.Expression;
import org.irpkit.model.mip.Mip;
import org.irpkit.model.mip.MipResult;
import org.irpkit.model.mip.MipStatus;
import org.irpkit.model.mip.Variable;
import org.irpkit.model.network.Network;
import org.irpkit.model.network.Stock;

/**
 * The exact optimum of a tiny network, by Bouvier et al.'s MILP (6) over every path, day and way to
 * fill a vehicle. It shares no code with the methods. With whole numbers of vehicles each commodity
 * is a flow, so quantities need not be declared integer.
 */
final class AllPathsMip {
  private record Cell(int site, int commodity, int day) {}

  private final Network network;
  private final Mip mip = new Mip();
  private final Expression.Builder cost = Expression.builder();
  private final Map<Cell, List<Variable>> moved = new HashMap<>();
  private final List<int[]> fillings = new ArrayList<>();

  private AllPathsMip(Network network) {
    this.network = network;
    fill(new int[network.commodities()], 0, network.vehicleLength());
    for (int depot = 0; depot < network.depots(); depot++) {
      extend(List.of(depot));
    }
    for (int site = 0; site < network.sites(); site++) {
      for (Map.Entry<Integer, Stock> entry : network.site(site).stocks().entrySet()) {
        addStock(site, entry.getKey(), entry.getValue());
      }
    }
    mip.minimize(cost.build());
  }

  static double optimum(Network network) {
    MipResult result = MipSolvers.highs().solve(new AllPathsMip(network).mip, Budget.seconds(3600));
    assertThat(result.status()).isEqualTo(MipStatus.OPTIMAL);
    return result.objective();
  }

  /** Lists the loads to which no unit can be added. */
  private void fill(int[] units, int commodity, double room) {
    if (commodity < units.length) {
      for (int count = 0; count * length(commodity) <= room; count++) {
        units[commodity] = count;
        fill(units, commodity + 1, room - count * length(commodity));
      }
    } else if (IntStream.range(0, units.length).allMatch(other -> length(other) > room)) {
      fillings.add(units.clone());
    }
  }

  private void extend(List<Integer> path) {
    for (int customer = network.depots(); customer < network.sites(); customer++) {
      if (path.size() <= network.maximumStops() && !path.contains(customer)) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(customer);
        addPath(longer);
        extend(longer);
      }
    }
  }

  private void addPath(List<Integer> path) {
    double price = network.tariff().perVehicle();
    double hours = 0;
    int[] nights = new int[path.size()];
    for (int stop = 1; stop < path.size(); stop++) {
      int from = path.get(stop - 1);
      price += network.tariff().perStop();
      price += network.tariff().perKilometre() * network.distance(from, path.get(stop));
      hours += network.duration(from, path.get(stop));
      nights[stop] = (int) (hours / network.hoursPerDay());
    }
    for (int day = 0; day + nights[path.size() - 1] < network.days(); day++) {
      List<Variable> vehicles = fillings.stream().map(filling -> integer()).toList();
      Variable all = integer();
      mip.addRow(all.equalTo(Expression.sum(vehicles)));
      cost.add(price, all);
      for (int commodity = 0; commodity < network.commodities(); commodity++) {
        Expression.Builder room = Expression.builder();
        for (int filling = 0; filling < fillings.size(); filling++) {
          room.add(fillings.get(filling)[commodity], vehicles.get(filling));
        }
        for (int stop = 1; stop < path.size(); stop++) {
          if (network.stock(path.get(0), commodity).isPresent()
              && network.stock(path.get(stop), commodity).isPresent()) {
            Variable units = continuous(Double.POSITIVE_INFINITY);
            room.add(-1, units);
            at(path.get(0), commodity, day).add(units);
            at(path.get(stop), commodity, day + nights[stop]).add(units);
          }
        }
        mip.addRow(room.build().atLeast(0));
      }
    }
  }

  private void addStock(int site, int commodity, Stock stock) {
    Expression level = Expression.of(stock.initial());
    for (int day = 0; day < network.days(); day++) {
      Expression units = Expression.sum(at(site, commodity, day));
      if (network.isDepot(site)) {
        level = level.plus(stock.flow(day)).minus(units);
        mip.addRow(level.atLeast(0));
      } else {
        Variable lost = continuous(stock.flow(day));
        cost.add(stock.shortageCost(), lost);
        level = level.plus(lost).minus(stock.flow(day));
        mip.addRow(level.atLeast(0));
        level = level.plus(units);
      }
      Variable excess = continuous(Double.POSITIVE_INFINITY);
      cost.add(stock.excessCost(), excess);
      mip.addRow(level.minus(excess).atMost(stock.freeCapacity(day)));
    }
  }

  private List<Variable> at(int site, int commodity, int day) {
    return moved.computeIfAbsent(new Cell(site, commodity, day), cell -> new ArrayList<>());
  }

  private double length(int commodity) {
    return network.commodity(commodity).length();
  }

  private Variable integer() {
    return mip.addInteger("v" + mip.variables().size(), 0, 100);
  }

  private Variable continuous(double most) {
    return mip.addContinuous("v" + mip.variables().size(), 0, most);
  }
}
