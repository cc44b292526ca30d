package org.irpkit.matheuristic.internal.master;

/** Narrows a row whose value is whole in every plan. A side may be infinite. */
public record Branch(MasterRow row, double lower, double upper) {}
