package org.sparehawk.simulation.internal.plan;

/** New units that come at the start, and then at fixed times whatever the need. */
public record Delivery(double everyHours, int quantity) {}
