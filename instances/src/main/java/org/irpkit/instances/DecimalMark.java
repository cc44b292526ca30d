package org.irpkit.instances;

/** Which mark a file uses for decimals. The other may group thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
