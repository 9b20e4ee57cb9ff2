package org.sparehawk.simulation.internal.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.simulation.internal.plan.Item;
import org.sparehawk.simulation.internal.plan.Rules;

/** Fits the units with which a replication starts. */
final class FirstUnits {
  /** Lives longer than all but this share are weighted as if they were that long. */
  private static final double TAIL = 1e-4;

  private final Layout layout;

  /** By item: the longest time in service that the draw of a mixed age has to cover. */
  private final double[] longest;

  FirstUnits(Layout layout) {
    this.layout = layout;
    longest =
        Stream.of(layout.items).mapToDouble(item -> item.life().timeAtReliability(TAIL)).toArray();
  }

  void fit(Airframe aircraft, Units units) {
    Map<Integer, List<Double>> listed = layout.scenario.fleet().get(aircraft.index).ages();
    for (int item = 0; item < layout.items.length; item++) {
      List<Double> ages = listed.getOrDefault(item, List.of());
      for (int i = 0; i < layout.slotsOf[item].length; i++) {
        Position position = aircraft.positions[layout.slotsOf[item][i]];
        Unit unit = units.create();
        position.unit = unit;
        unit.lifeLeft = position.shelf.drawLife(0);
        if (i < ages.size()) {
          ageAsListed(position.shelf, unit, ages.get(i));
        } else if (layout.scenario.rules().mixedAges()) {
          ageAtRandom(position.shelf, unit);
        }
        position.start(0);
        position.schedule(0, unit.lifeLeft, unit.hoursToChange(position.shelf.upkeep));
      }
    }
  }

  private void ageAsListed(Shelf shelf, Unit unit, double age) {
    unit.hours = age;
    unit.age = age;
    if (Double.isFinite(shelf.stretch)) {
      Life left = layout.items[shelf.item].life().fromAge(age / shelf.stretch);
      unit.lifeLeft = shelf.stretch * left.timeAtReliability(1 - shelf.draws.places.nextDouble());
    }
  }

  /**
   * A unit seen at a random moment is more likely to be in a long spell of service than in a short
   * one, in proportion to its length, and is equally likely to be anywhere in it.
   */
  private void ageAtRandom(Shelf shelf, Unit unit) {
    Item item = layout.items[shelf.item];
    double limit = unit.hoursToChange(shelf.upkeep);
    double bound = Math.min(limit, longest[shelf.item] * shelf.stretch);
    boolean ageless =
        Double.isInfinite(limit)
            && item.life() instanceof Weibull weibull
            && weibull.shape() == 1
            && layout.scenario.rules().cannibalisation() != Rules.Cannibalisation.YOUNGER_UNIT;
    if (ageless || !Double.isFinite(bound)) {
      return;
    }
    UniformRandomProvider random = shelf.draws.places;
    double life = unit.lifeLeft;
    while (random.nextDouble() * bound > life) {
      life = shelf.drawLife(0);
    }
    unit.age = random.nextDouble() * Math.min(life, limit);
    unit.lifeLeft = life - unit.age;
    // A unit that is repaired many times can be anywhere on the way to its life limit.
    double lifeLimit = shelf.upkeep.lifeLimit();
    boolean reused =
        Double.isFinite(lifeLimit)
            && (shelf.upkeep.inPlace()
                || item.points().stream().anyMatch(point -> point.repairShare() > 0));
    unit.hours = reused ? random.nextDouble() * lifeLimit : unit.age;
  }
}
