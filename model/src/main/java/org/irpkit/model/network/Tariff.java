package org.irpkit.model.network;

/** What a route costs: a price for the vehicle, for each stop and for each kilometre. */
public record Tariff(double perVehicle, double perStop, double perKilometre) {}
