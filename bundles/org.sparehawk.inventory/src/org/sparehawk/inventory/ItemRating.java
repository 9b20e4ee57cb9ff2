package org.sparehawk.inventory;

import java.util.OptionalDouble;

/**
 * How one item fares with a stock S, when X units are in resupply.
 *
 * @param riskOfShortage P(X &gt; S)
 * @param backorders E[max(X - S, 0)]
 * @param waitYears backorders / demand: the mean wait of a demand; empty without demand
 * @param fillRate P(X &lt; S): the share of demands met at once; empty without demand
 */
public record ItemRating(
    double riskOfShortage,
    double backorders,
    double backorderVariance,
    OptionalDouble waitYears,
    OptionalDouble fillRate) {}
