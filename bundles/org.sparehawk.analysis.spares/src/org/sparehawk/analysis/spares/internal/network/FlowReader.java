package org.sparehawk.analysis.spares.internal.network;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.SupplyNetwork.Flow;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Supply;

/** Fills in a part's times, shares and limits at a site, and notes what is missing or assumed. */
final class FlowReader {
  private static final double LARGEST_PIPELINE = 1e6;
  private static final double LARGEST_RATIO = 5000;
  private static final double DAYS_A_YEAR = 365;

  private final SparesData data;
  private final SupplyRules rules;
  private final Map<Part, Problem> problems = new LinkedHashMap<>();
  private final Set<Part> bought = new LinkedHashSet<>();
  private final Set<Part> neverRepaired = new LinkedHashSet<>();
  private final Set<Part> withoutLeadTime = new LinkedHashSet<>();
  private final Set<Part> atOnce = new LinkedHashSet<>();
  private final Set<Part> oddlySpread = new LinkedHashSet<>();
  private final Set<String> withoutShipping = new LinkedHashSet<>();

  FlowReader(SparesData data) {
    this.data = data;
    rules = data.rules;
  }

  /** The share that is discarded counts only if there is a lead time to buy it in. */
  double discardedShare(Part part, YearlyDemand.Figure figure) {
    if (figure.discardedShare() > 0 && rules.resupplyDays(part, 0).isEmpty()) {
      withoutLeadTime.add(part);
      return 0;
    }
    return figure.discardedShare();
  }

  /**
   * The flow of a part at a site.
   *
   * @param own the removals a year from the site's aircraft
   * @param all those and all others that reach the site
   * @param discardedShare the part of them that may not be repaired
   */
  Flow read(Part part, int site, double own, double all, double discardedShare) {
    double share = rules.repairShare(part, site) * (1 - discardedShare);
    Optional<Double> repair = rules.repairDays(part, site);
    Optional<Double> resupply = rules.resupplyDays(part, site);
    Optional<Supply> row = rules.row(part, site);
    Flow flow =
        new Flow(
            own,
            share,
            repair.orElse(0.0) / DAYS_A_YEAR,
            resupply.orElse(0.0) / DAYS_A_YEAR,
            ratio(part, row),
            row.map(Supply::getMinimumStock).orElse(0),
            row.map(Supply::getMaximumStock).orElse(Integer.MAX_VALUE));
    if (all <= 0) {
      return flow;
    }
    String where = rules.size() > 1 ? " at " + rules.name(site) : "";
    if (share > 0 && repair.isEmpty()) {
      fault(
          part,
          Literals.PART__REPAIR_DAYS,
          " has a demand but no repair time"
              + where
              + "; give repair_days, or lead_time_days if it is not repaired");
    } else if (share < 1 && resupply.isEmpty() && rules.isTop(site)) {
      fault(
          part,
          Literals.PART__LEAD_TIME_DAYS,
          (part.getScrapShare() != null ? " has a scrap share" : " is not always repaired" + where)
              + " but no lead time; give lead_time_days");
    } else if (all * flow.ownYears() > LARGEST_PIPELINE) {
      fault(
          part,
          Literals.PART__DEMAND_PER_YEAR,
          " would have over a million units in resupply; check its demand and times");
    } else if (share < 1 && resupply.isEmpty()) {
      withoutShipping.add(rules.name(site));
    } else if (rules.isTop(site)
        && rules.repairShare(part, site) == 0
        && part.getScrapShare() == null) {
      (!repair.isEmpty() ? neverRepaired : flow.resupplyYears() > 0 ? bought : atOnce).add(part);
    }
    return flow;
  }

  private OptionalDouble ratio(Part part, Optional<Supply> row) {
    Optional<Double> given =
        row.map(Supply::getVarianceToMean).or(() -> data.demand.varianceToMean(part));
    if (given.filter(ratio -> ratio < 1 || ratio > LARGEST_RATIO).isPresent()) {
      oddlySpread.add(part);
    }
    return given.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.clamp(given.get(), 1, LARGEST_RATIO));
  }

  private void fault(Part part, EStructuralFeature feature, String cause) {
    problems.computeIfAbsent(
        part, first -> Problem.error(part, feature, part.getPartNumber() + cause));
  }

  /** Throws what is missing, or else warns of what was assumed. */
  void finish() throws InputException {
    InputException.throwErrors(List.copyOf(problems.values()));
    data.explain();
    Result.Builder result = data.result;
    Words.warn(
        result,
        "No repair time is given for %s; each removal is bought new, in the lead time.",
        bought);
    Words.warn(
        result,
        "The lead time of %s is 0, so new units are taken to arrive at once, and need no stock where they arrive.",
        atOnce);
    Words.warn(
        result,
        "The top site has a local_repair_share of 0 for %s, so each unit that reaches it is scrapped and bought new.",
        neverRepaired);
    Words.warn(
        result,
        "No lead time is given for %s; units that are discarded on schedule are replaced in the repair time.",
        withoutLeadTime);
    Words.warn(
        result,
        "The variance-to-mean ratio of %s is below 1 or above 5,000; the nearer of the two is used.",
        oddlySpread);
    if (!withoutShipping.isEmpty()) {
      result.warning(
          "No ship_days are given for "
              + Words.list(List.copyOf(withoutShipping))
              + "; units are taken to arrive there at once, which overstates availability.");
    }
  }
}
