package org.irpkit.matheuristic.internal.master;

/**
 * One day's part of a subset-row cut: it takes 1 off a row for every second stop that a route makes
 * among the members. A stop outside the memory starts the count afresh, which weakens the cut and
 * keeps labels few.
 */
final class SubsetRow {
  final int day;
  final boolean[] members;
  final boolean[] memory;

  SubsetRow(int day, boolean[] members, boolean[] memory) {
    this.day = day;
    this.members = members;
    this.memory = memory;
  }

  double coefficient(int[] path) {
    int pairs = 0;
    boolean odd = false;
    for (int site : path) {
      if (members[site]) {
        pairs += odd ? 1 : 0;
        odd = !odd;
      } else {
        odd &= memory[site];
      }
    }
    return -pairs;
  }
}
