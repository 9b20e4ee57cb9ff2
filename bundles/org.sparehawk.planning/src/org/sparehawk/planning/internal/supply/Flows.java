package org.sparehawk.planning.internal.supply;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Supply;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.demand.PartDemand;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.reliability.internal.schedule.Pace;

/** Fills in a part's times, shares and limits at a site, and keeps what is missing or assumed. */
public final class Flows {
  private static final double LARGEST_PIPELINE = 1e6;
  private static final double LARGEST_RATIO = 5000;

  private final FleetState state;
  private final SupplyTerms terms;
  private final Sites sites;
  private final Map<Part, Problem> problems = new LinkedHashMap<>();
  private final Set<Note> notes = new LinkedHashSet<>();

  public Flows(FleetState state) {
    this.state = state;
    terms = state.supply();
    sites = state.sites();
  }

  /** The share that is discarded counts only if there is a lead time to buy it in. */
  public double discardedShare(Part part, PartDemand demand) {
    if (demand.discardedShare() > 0 && terms.resupplyDays(part, 0).isEmpty()) {
      notes.add(Note.of(Note.Kind.DISCARDED_WITHOUT_LEAD_TIME, part));
      return 0;
    }
    return demand.discardedShare();
  }

  /**
   * The flow of a part at a site.
   *
   * @param own the removals a year from the site's aircraft
   * @param all those and all others that reach the site
   * @param discardedShare the part of them that may not be repaired
   */
  public SupplyNetwork.Flow read(
      Part part, int site, double own, double all, double discardedShare) {
    double repaired = terms.repairShare(part, site);
    double share = repaired * (1 - discardedShare);
    Optional<Double> repair = terms.repairDays(part, site);
    Optional<Double> resupply = terms.resupplyDays(part, site);
    int least = terms.ofRow(part, site, Supply::getMinimumStock).orElse(0);
    SupplyNetwork.Flow flow =
        new SupplyNetwork.Flow(
            own,
            share,
            repair.orElse(0.0) / Pace.DAYS_PER_YEAR,
            resupply.orElse(0.0) / Pace.DAYS_PER_YEAR,
            ratio(part, site),
            least,
            Math.max(
                least, terms.ofRow(part, site, Supply::getMaximumStock).orElse(Integer.MAX_VALUE)));
    if (all <= 0) {
      return flow;
    }
    String where = sites.size() > 1 ? " at " + sites.name(site) : "";
    if (share > 0 && repair.isEmpty()) {
      fault(
          part,
          Literals.PART__REPAIR_DAYS,
          " has a demand but no repair time"
              + where
              + "; give its repair days, or its lead time if it is not repaired");
    } else if (share < 1 && resupply.isEmpty() && sites.isTop(site)) {
      fault(
          part,
          Literals.PART__LEAD_TIME_DAYS,
          (terms.scrapShare(part).isPresent()
                  ? " has a scrap share"
                  : " is not always repaired" + where)
              + " but no lead time; give one");
    } else if (all * flow.ownYears() > LARGEST_PIPELINE) {
      fault(
          part,
          Literals.PART__DEMAND_PER_YEAR,
          " would have over a million units in resupply; check its demand and times");
    } else if (share < 1 && resupply.isEmpty()) {
      notes.add(Note.of(Note.Kind.NO_SHIPPING_TIME, sites.name(site)));
    } else if (sites.isTop(site) && repaired == 0 && terms.scrapShare(part).isEmpty()) {
      notes.add(
          Note.of(
              repair.isPresent()
                  ? Note.Kind.NEVER_REPAIRED
                  : flow.resupplyYears() > 0 ? Note.Kind.BOUGHT_NEW : Note.Kind.ARRIVES_AT_ONCE,
              part));
    }
    return flow;
  }

  private OptionalDouble ratio(Part part, int site) {
    Optional<Double> given =
        terms
            .ofRow(part, site, Supply::getVarianceToMean)
            .or(() -> state.rates().varianceToMean(part));
    if (given.filter(ratio -> ratio < 1 || ratio > LARGEST_RATIO).isPresent()) {
      notes.add(Note.of(Note.Kind.VARIANCE_OUT_OF_RANGE, part));
    }
    return given.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.clamp(given.get(), 1, LARGEST_RATIO));
  }

  private void fault(Part part, EStructuralFeature feature, String cause) {
    problems.computeIfAbsent(
        part, first -> Problem.error(part, feature, part.getPartNumber() + cause));
  }

  /** Throws what is missing, or else notes what was assumed. */
  public void check() throws InputException {
    InputException.throwErrors(List.copyOf(problems.values()));
    notes.forEach(state::note);
  }
}
