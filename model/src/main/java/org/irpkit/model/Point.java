package org.irpkit.model;

/** Where a site lies. Under {@link Metric#GREAT_CIRCLE}, x is the longitude and y the latitude. */
public record Point(double x, double y) {}
