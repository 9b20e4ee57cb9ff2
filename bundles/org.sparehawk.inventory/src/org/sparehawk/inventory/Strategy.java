package org.sparehawk.inventory;

/**
 * How to choose the units to buy. The numbered ones are those of Stragkas (2003): each buys the
 * unit with the highest score next, and ties go to the first item. ROS is the risk of shortage, EBO
 * the expected backorders, c the price and Z the quantity per aircraft.
 */
public enum Strategy {
  /** The exact optimum where it can be found quickly, otherwise the best found, with a bound. */
  OPTIMAL,
  /** ROS / c. */
  ONE,
  /** ROS / c, starting from floor(pipeline mean - 2) of each item. */
  ONE_A,
  /** EBO / (c Z). */
  TWO,
  /** ROS / Z. */
  THREE,
  /** EBO / Z. */
  FOUR,
  /** ROS / (c Z), as the source's text has it; Z does not belong there. */
  ONE_TEXT,
  /** ROS / (c Z), from the start of {@link #ONE_A}. */
  ONE_A_TEXT,
  /** EBO / c, as the source's program has it. */
  TWO_PROGRAM,
  /** ROS, as the source's program has it. */
  THREE_PROGRAM,
  /** EBO, as the source's program has it. */
  FOUR_PROGRAM,
  /** The same number of every item. */
  SAME_OF_EACH
}
