package org.irpkit.model;

import java.util.OptionalDouble;

/** A run's state when its best objective or its lower bound improves. */
public record Progress(
    double seconds, long iterations, OptionalDouble objective, OptionalDouble lowerBound) {}
