package org.sparehawk.simulation.internal.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Rules;
import org.sparehawk.simulation.internal.plan.Tail;
import org.sparehawk.simulation.internal.plan.Upkeep;
import org.sparehawk.simulation.internal.plan.VisitCycle;

/** Fits the units with which a replication starts. */
final class FirstUnits {
  /** Lives longer than all but this share are weighted as if they were that long. */
  private static final double TAIL = 1e-4;

  /** Keeps the start short where nearly all lives are far below the longest. */
  private static final int MOST_SPELLS = 1000;

  private final Layout layout;

  /** By item: the longest time in service that the draw of a mixed age has to cover. */
  private final double[] longest;

  FirstUnits(Layout layout) {
    this.layout = layout;
    longest =
        Stream.of(layout.items).mapToDouble(item -> item.life().timeAtReliability(TAIL)).toArray();
  }

  /** Takes the visits that lie behind the aircraft in each cycle of checks. */
  void fit(Airframe aircraft, Units units, double[] visits) {
    Map<Integer, List<Tail.Age>> listed = layout.scenario.fleet().get(aircraft.index).ages();
    for (int item = 0; item < layout.items.length; item++) {
      List<Tail.Age> ages = listed.getOrDefault(item, List.of());
      for (int i = 0; i < layout.slotsOf[item].length; i++) {
        Position position = aircraft.positions[layout.slotsOf[item][i]];
        Unit unit = units.create();
        position.unit = unit;
        unit.lifeLeft = position.shelf.drawLife(0);
        if (i < ages.size()) {
          ageAsListed(position.shelf, unit, ages.get(i));
        } else if (layout.scenario.rules().mixedAges()) {
          ageAtRandom(position, unit, visits);
        }
        position.start(0);
        position.schedule(0, unit.lifeLeft, position.hoursToChange(unit));
      }
    }
  }

  private void ageAsListed(Shelf shelf, Unit unit, Tail.Age age) {
    unit.hours = age.sinceNew();
    unit.age = age.sinceOverhaul();
    unit.lifeUsed = age.lifeUsed();
    if (Double.isFinite(shelf.stretch)) {
      Life left = layout.items[shelf.item].life().fromAge(age.sinceRestored() / shelf.stretch);
      unit.lifeLeft = shelf.stretch * left.timeAtReliability(1 - shelf.draws.places.nextDouble());
    }
  }

  private void ageAtRandom(Position position, Unit unit, double[] visits) {
    Shelf shelf = position.shelf;
    Item item = layout.items[shelf.item];
    double limit = position.hoursToChange(unit);
    double longestSpell = Math.min(limit, longest[shelf.item] * shelf.stretch);
    boolean ageless =
        Double.isInfinite(limit)
            && !shelf.upkeep.hasRepairLimit()
            && item.life() instanceof Weibull weibull
            && weibull.shape() == 1
            && layout.scenario.rules().cannibalisation() != Rules.Cannibalisation.YOUNGER_UNIT;
    if (ageless || !Double.isFinite(longestSpell)) {
      return;
    }

    double sinceNew = Double.POSITIVE_INFINITY;
    double sinceRenewed = Double.POSITIVE_INFINITY;
    for (Programme.Change change : layout.programmes[position.aircraft.index].changes(shelf.item)) {
      double since = hoursSince(change, position, visits[change.cycle()]);
      sinceRenewed = Math.min(sinceRenewed, since);
      sinceNew = change.scraps() ? Math.min(sinceNew, since) : sinceNew;
    }
    if (sinceRenewed < longestSpell) {
      runFor(sinceRenewed, position, unit);
    } else {
      catchInService(longestSpell, position, unit);
    }

    // A unit that is repaired many times can be anywhere on the way to its life limit.
    double lifeLimit = position.lifeLimit;
    boolean reused =
        Double.isFinite(lifeLimit)
            && !position.relentless
            && (shelf.upkeep.inPlace()
                || item.points().stream().anyMatch(point -> point.repairShare() > 0));
    unit.hours =
        !reused
            ? unit.age
            : sinceNew < lifeLimit ? sinceNew : shelf.draws.places.nextDouble() * lifeLimit;
    unit.lifeUsed = unit.hours / lifeLimit;
  }

  /**
   * The flight hours since the check last took the unit off; it passed a geometric number of them.
   */
  private double hoursSince(Programme.Change change, Position position, double visits) {
    double daily = layout.scenario.fleet().get(position.aircraft.index).hoursPerDay();
    VisitCycle cycle = layout.programmes[position.aircraft.index].cycles[change.cycle()];
    double passed =
        Math.floor(
            Math.log1p(-position.shelf.draws.places.nextDouble()) / Math.log1p(-change.chance()));
    return (visits % change.every() + passed * change.every())
        * Math.min(cycle.hours(), cycle.days() * daily);
  }

  /** Lives through the failures and changes of a position since its unit was as new. */
  private static void runFor(double hours, Position position, Unit unit) {
    Shelf shelf = position.shelf;
    double left = hours;
    for (int spells = 0; spells < MOST_SPELLS; spells++) {
      double spell = Math.min(unit.lifeLeft, position.hoursToChange(unit));
      if (spell > left) {
        unit.age = left;
        unit.lifeLeft -= left;
        return;
      }
      left -= spell;
      unit.repair(shelf.upkeep, spell < unit.lifeLeft || !shelf.upkeep.hasRepairLimit());
      unit.lifeLeft = shelf.drawLife(unit.repairs);
    }
  }

  /**
   * A unit seen at a random moment is more likely to be in a long spell of service than in a short
   * one, in proportion to its length, and is equally likely to be anywhere in it.
   */
  private static void catchInService(double longestSpell, Position position, Unit unit) {
    Shelf shelf = position.shelf;
    UniformRandomProvider random = shelf.draws.places;
    double spell;
    double shrunk;
    do {
      unit.repairs = repairsInService(shelf.upkeep, random);
      unit.lifeLeft = shelf.drawLife(unit.repairs);
      spell = Math.min(unit.lifeLeft, position.hoursToChange(unit));
      shrunk = Math.pow(shelf.upkeep.lifeFactor(), unit.repairs);
    } while (random.nextDouble() * longestSpell * shrunk > spell);
    unit.age = random.nextDouble() * spell;
    unit.lifeLeft -= unit.age;
  }

  /** From 0 to the limit, in proportion to alpha^j. Without a limit there is no steady state. */
  private static int repairsInService(Upkeep upkeep, UniformRandomProvider random) {
    if (!upkeep.hasRepairLimit()) {
      return 0;
    }
    int stages = upkeep.repairLimit() + 1;
    double decay = Math.log(upkeep.lifeFactor());
    return decay == 0
        ? random.nextInt(stages)
        : (int) (Math.log1p(random.nextDouble() * Math.expm1(stages * decay)) / decay);
  }
}
