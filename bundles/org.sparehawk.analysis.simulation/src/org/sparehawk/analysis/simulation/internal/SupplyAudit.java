package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.supply.SupplyTerms;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Scenario;
import org.sparehawk.simulation.internal.plan.StockPoint;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.Upkeep;

/** Follows each removed unit through the sites, and refuses a scenario in which it gets stuck. */
final class SupplyAudit {
  private final Scenario scenario;
  private final List<Part> parts;
  private final Sites sites;
  private final SupplyTerms terms;
  private final Map<Object, Problem> problems = new LinkedHashMap<>();
  private final Set<String> withoutShipping = new LinkedHashSet<>();
  private final Set<Arrival> seen = new HashSet<>();
  private final Deque<Arrival> open = new ArrayDeque<>();

  private record Arrival(int item, int site, boolean scrap) {}

  private SupplyAudit(Scenario scenario, Catalogue catalogue) {
    this.scenario = scenario;
    parts = catalogue.parts;
    sites = catalogue.sites;
    terms = catalogue.state.supply();
  }

  static void check(Scenario scenario, Catalogue catalogue, Result.Builder result)
      throws InputException {
    SupplyAudit audit = new SupplyAudit(scenario, catalogue);
    Set<Integer> scrapped = new HashSet<>();
    Set<Integer> restored = new HashSet<>();
    scenario
        .checks()
        .forEach(check -> {
          scrapped.addAll(check.condemns().keySet());
          scrapped.addAll(check.discards());
          restored.addAll(check.restores());
        });
    for (int site : scenario.fleet().stream().mapToInt(Tail::station).distinct().toArray()) {
      for (int item = 0; item < catalogue.parts.size(); item++) {
        if (catalogue.perAircraft(item) > 0) {
          audit.remove(item, site, restored.contains(item), scrapped.contains(item));
        }
      }
    }
    while (!audit.open.isEmpty()) {
      audit.follow(audit.open.remove());
    }
    InputException.throwErrors(List.copyOf(audit.problems.values()));
    if (!audit.withoutShipping.isEmpty()) {
      result.warning(
          "No shipping time is given for "
              + Words.list(List.copyOf(audit.withoutShipping))
              + "; units are taken to arrive there at once, which overstates availability.");
    }
  }

  private void remove(int item, int site, boolean restored, boolean scrapped) {
    Upkeep upkeep = scenario.items().get(item).upkeep();
    boolean fails = scenario.items().get(item).points().get(site).wear() > 0;
    if (!upkeep.inPlace() && (fails || restored || Double.isFinite(upkeep.replacementAge()))) {
      reach(new Arrival(item, site, false));
    }
    if (scrapped || Double.isFinite(upkeep.lifeLimit())) {
      reach(new Arrival(item, site, true));
    }
  }

  private void reach(Arrival arrival) {
    if (seen.add(arrival)) {
      open.add(arrival);
    }
  }

  private void follow(Arrival arrival) {
    Part part = parts.get(arrival.item);
    Item item = scenario.items().get(arrival.item);
    StockPoint point = item.points().get(arrival.site);
    double share = arrival.scrap ? 0 : point.repairShare();
    if (share > 0) {
      repair(part, point, arrival.site);
    }
    if (share < 1 && !sites.isTop(arrival.site)) {
      reach(new Arrival(arrival.item, sites.parent(arrival.site), arrival.scrap));
      if (terms.resupplyDays(part, arrival.site).isEmpty()) {
        withoutShipping.add(sites.name(arrival.site));
      }
    } else if (share < 1
        && Double.isInfinite(point.resupplyHours())
        && scenario.rules().assorted().isEmpty()
        && item.points().stream().allMatch(any -> any.delivery().isEmpty())) {
      boolean scraps = arrival.scrap || share > 0 || Double.isFinite(point.repairHours());
      fault(
          part,
          scraps ? Literals.PART__LEAD_TIME_DAYS : Literals.PART__REPAIR_DAYS,
          scraps
              ? " has units that are scrapped, and no way to get new ones; give a lead time or --delivery-days"
              : " is never repaired or replaced; give a repair time, a lead time or --delivery-days, or mark it as repaired in place");
    }
  }

  private void repair(Part part, StockPoint point, int site) {
    String where = sites.size() > 1 ? " at " + sites.name(site) : "";
    if (Double.isNaN(point.repairHours())) {
      fault(
          part,
          Literals.PART__REPAIR_DAYS,
          " is repaired" + where + " but has no repair time; give its repair days");
    }
    if (scenario.stations().get(site).repairCapacity() == 0) {
      String cause =
          "the repair capacity"
              + where
              + " is 0, so "
              + part.getPartNumber()
              + " could never be repaired";
      problems.putIfAbsent(
          site, ScenarioReader.atSite(sites, site, Literals.SITE__REPAIR_CAPACITY, cause));
    }
    point.needs().keySet().forEach(need -> reach(new Arrival(need, site, false)));
  }

  private void fault(Part part, EStructuralFeature feature, String cause) {
    problems.putIfAbsent(part, Problem.error(part, feature, part.getPartNumber() + cause));
  }
}
