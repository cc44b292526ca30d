package org.irpkit.matheuristic.internal.master;

import java.util.Arrays;
import org.irpkit.model.Instance;
import org.irpkit.model.mip.Assignment;
import org.irpkit.model.mip.Expression;

/**
 * Writes stock levels as sums of quantities, since a route's column holds no levels. Rows that tie
 * columns to the model's own variables would do the same, but they make column generation stall.
 */
final class Projection {
  private final ModelIndex index;

  /** By variable, the site and day of its level; {@link ModelIndex#NONE} for other variables. */
  private final int[] levelSite;

  private final int[] levelDay;

  /** By site and day, the level if nothing is delivered. */
  private final long[][] untouched;

  Projection(ModelIndex index) {
    this.index = index;
    Instance instance = index.model.instance();
    levelSite = new int[index.variables];
    levelDay = new int[index.variables];
    Arrays.fill(levelSite, ModelIndex.NONE);
    untouched = new long[index.sites][index.days];
    for (int site = 0; site < index.sites; site++) {
      long level = instance.initialLevel(site);
      for (int day = 0; day < index.days; day++) {
        level += site == Instance.SUPPLIER ? instance.production(day) : -instance.demand(site, day);
        untouched[site][day] = level;
        levelSite[variable(site, day)] = site;
        levelDay[variable(site, day)] = day;
      }
    }
  }

  MasterRow.Builder of(Expression expression) {
    MasterRow.Builder row = new MasterRow.Builder(index).add(expression.constant());
    for (int term = 0; term < expression.size(); term++) {
      int variable = expression.variable(term).index();
      double coefficient = expression.coefficient(term);
      int site = levelSite[variable];
      if (site == ModelIndex.NONE) {
        row.add(variable, coefficient);
        continue;
      }
      row.add(coefficient * (double) untouched[site][levelDay[variable]]);
      for (int day = 0; day <= levelDay[variable]; day++) {
        if (site != Instance.SUPPLIER) {
          row.add(index.quantity[day][site], coefficient);
        }
        for (int customer = 1; site == Instance.SUPPLIER && customer < index.sites; customer++) {
          row.add(index.quantity[day][customer], -coefficient);
        }
      }
    }
    return row;
  }

  Assignment withLevels(MasterPoint point) {
    double[] values = Arrays.copyOf(point.values, index.variables);
    double[] received = new double[index.sites];
    for (int day = 0; day < index.days; day++) {
      for (int customer = 1; customer < index.sites; customer++) {
        received[customer] += values[index.quantity[day][customer]];
        received[Instance.SUPPLIER] -= values[index.quantity[day][customer]];
      }
      for (int site = 0; site < index.sites; site++) {
        values[variable(site, day)] = (double) untouched[site][day] + received[site];
      }
    }
    return new Assignment(values);
  }

  private int variable(int site, int day) {
    return index.model.level(site, day).variable(0).index();
  }
}
