package org.sparehawk.inventory.internal.forecast;

/**
 * How an item is bought and used.
 *
 * @param price 0 if it is not known
 * @param installed the units in use, which only the binomial method needs; 0 if not known
 * @param vital whether its lack grounds an aircraft
 */
public record Terms(double leadMonths, double price, long installed, boolean vital) {}
