package org.irpkit.model.mip;

/** A named constraint of a {@link Mip}. */
public record Row(String name, Constraint constraint) {}
