package org.irpkit.instances;

/** Whether 02/03/2026 is the 2nd of March or the 3rd of February. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST
}
