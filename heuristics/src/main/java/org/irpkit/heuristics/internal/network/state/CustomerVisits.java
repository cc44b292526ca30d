package org.irpkit.heuristics.internal.network.state;

import java.util.Arrays;

/** One customer's visits, in order of arrival. */
public final class CustomerVisits extends Undoable {
  private Visit[] visits = new Visit[4];
  private Visit[] savedVisits = new Visit[4];
  private int size;
  private int savedSize;

  CustomerVisits() {}

  public int size() {
    return size;
  }

  public Visit visit(int index) {
    return visits[index];
  }

  /** The visit must be there. */
  public int indexOf(Visit visit) {
    int index = 0;
    while (visits[index] != visit) {
      index++;
    }
    return index;
  }

  /** The number of visits that arrive before a day. */
  public int countBefore(int day) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (visits[middle].arrival < day) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void add(Visit visit) {
    if (size == visits.length) {
      visits = Arrays.copyOf(visits, 2 * size);
      savedVisits = Arrays.copyOf(savedVisits, 2 * size);
    }
    int index = countBefore(visit.arrival);
    System.arraycopy(visits, index, visits, index + 1, size++ - index);
    visits[index] = visit;
  }

  void remove(Visit visit) {
    int index = indexOf(visit);
    System.arraycopy(visits, index + 1, visits, index, --size - index);
  }

  @Override
  void save() {
    System.arraycopy(visits, 0, savedVisits, 0, size);
    savedSize = size;
  }

  @Override
  void restore() {
    Visit[] spare = visits;
    visits = savedVisits;
    savedVisits = spare;
    size = savedSize;
  }
}
