package org.sparehawk.inventory;

/** A way to turn backorders into the supply availability of N aircraft. */
public enum Measure {
  /** The product over items of (1 - EBO / (N Z))^Z. */
  NO_CANNIBALISATION,
  /** Holes are gathered on as few aircraft as possible: the mean over k of prod F(S + k Z). */
  CANNIBALISATION,
  /** 1 - max(EBO / Z) / N: the published figure for cannibalisation, which is an upper bound. */
  HIGHEST_FAILURE_ITEM
}
