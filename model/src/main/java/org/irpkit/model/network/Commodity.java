package org.irpkit.model.network;

/** A kind of goods, one unit of which takes up a length of a vehicle. The length may be 0. */
public record Commodity(String name, double length) {}
