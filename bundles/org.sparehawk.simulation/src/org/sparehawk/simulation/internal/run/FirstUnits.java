package org.sparehawk.simulation.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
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
        Stream.of(layout.items)
            .mapToDouble(item ->
                item.life()
                    .map(life -> life.timeAtReliability(TAIL))
                    .orElse(Double.POSITIVE_INFINITY))
            .toArray();
  }

  void fit(Replication run, int aircraft) {
    Map<Integer, List<Double>> listed = layout.scenario.fleet().get(aircraft).ages();
    for (int item = 0; item < layout.items.length; item++) {
      List<Double> ages = listed.getOrDefault(item, List.of());
      for (int i = 0; i < layout.slotsOf[item].length; i++) {
        int slot = layout.slotsOf[item][i];
        int unit = run.units.create();
        run.wear.unitAt[aircraft * layout.slots + slot] = unit;
        run.units.lifeLeft[unit] = run.wear.drawLife(aircraft, slot, 0);
        if (i < ages.size()) {
          ageAsListed(run, aircraft, item, unit, ages.get(i));
        } else if (layout.scenario.rules().mixedAges()) {
          ageAtRandom(run, aircraft, slot, unit);
        }
        run.wear.start(aircraft, slot);
        if (layout.relentless[slot]) {
          run.wear.schedule(
              aircraft, slot, run.units.lifeLeft[unit], run.wear.hoursToChange(slot, unit));
        }
      }
    }
  }

  private static boolean isExponential(Life life) {
    return life instanceof Weibull weibull && weibull.shape() == 1;
  }

  private double wear(int aircraft, int item) {
    return layout.wear[layout.point(item, layout.stationOf[aircraft])];
  }

  private void ageAsListed(Replication run, int aircraft, int item, int unit, double age) {
    double wear = wear(aircraft, item);
    Optional<Life> life = layout.items[item].life();
    run.units.hours[unit] = age;
    run.units.age[unit] = age;
    if (life.isPresent() && wear > 0) {
      double survival = 1 - run.draws.parts[item].places.nextDouble();
      run.units.lifeLeft[unit] = life.get().fromAge(age * wear).timeAtReliability(survival) / wear;
    }
  }

  /**
   * A unit seen at a random moment is more likely to be in a long spell of service than in a short
   * one, in proportion to its length, and is equally likely to be anywhere in it.
   */
  private void ageAtRandom(Replication run, int aircraft, int slot, int unit) {
    int item = layout.itemOf[slot];
    double limit = run.wear.hoursToChange(slot, unit);
    double bound = Math.min(limit, longest[item] / wear(aircraft, item));
    boolean ageless =
        Double.isInfinite(limit)
            && layout.items[item].life().filter(FirstUnits::isExponential).isPresent()
            && layout.scenario.rules().cannibalisation() != Rules.Cannibalisation.YOUNGER_UNIT;
    if (ageless || Double.isInfinite(bound)) {
      return;
    }
    UniformRandomProvider random = run.draws.parts[item].places;
    double life = run.units.lifeLeft[unit];
    while (random.nextDouble() * bound > life) {
      life = run.wear.drawLife(aircraft, slot, 0);
    }
    double age = random.nextDouble() * Math.min(life, limit);
    run.units.lifeLeft[unit] = life - age;
    run.units.age[unit] = age;
    // A unit that is repaired many times can be anywhere on the way to its life limit.
    double lifeLimit = layout.upkeep[item].lifeLimit();
    boolean repaired =
        layout.upkeep[item].inPlace()
            || layout.items[item].points().stream().anyMatch(point -> point.repairShare() > 0);
    run.units.hours[unit] =
        repaired && Double.isFinite(lifeLimit) ? random.nextDouble() * lifeLimit : age;
  }
}
