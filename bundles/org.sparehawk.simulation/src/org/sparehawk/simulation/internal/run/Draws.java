package org.sparehawk.simulation.internal.run;

import java.util.Optional;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.sparehawk.reliability.GammaLife;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Lognormal;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.simulation.internal.plan.Item;

/**
 * The random numbers of a replication. Each purpose, and each part, has a stream of its own, so
 * that scenarios with the same seed meet the same luck as far as they can.
 */
final class Draws {
  final UniformRandomProvider deliveries;
  final UniformRandomProvider findings;
  final UniformRandomProvider changeovers;
  final Part[] parts;

  /** The streams of one part. */
  static final class Part {
    final ContinuousSampler life;
    final ContinuousSampler restoreTime;

    /** A shop time over its mean. */
    final ContinuousSampler turnaround;

    /** Where a removed unit goes, and what its repair needs. */
    final UniformRandomProvider routes;

    /** The ages at the start, and the aircraft that a demand falls on. */
    final UniformRandomProvider places;

    private Part(Item item, double meanTurnaround, JumpableUniformRandomProvider source) {
      life = sampler(item.life(), 1, source.jump());
      restoreTime = sampler(item.upkeep().restoreTime(), 1, source.jump());
      turnaround = sampler(item.turnaround(), 1 / meanTurnaround, source.jump());
      routes = source.jump();
      places = source.jump();
    }
  }

  Draws(Layout layout, int seed, int replication) {
    Long key = (long) seed << Integer.SIZE | replication;
    JumpableUniformRandomProvider source =
        (JumpableUniformRandomProvider) RandomSource.XO_RO_SHI_RO_128_PP.create(key);
    deliveries = source.jump();
    findings = source.jump();
    changeovers = source.jump();
    parts = new Part[layout.items.length];
    for (int item = 0; item < parts.length; item++) {
      parts[item] = new Part(layout.items[item], layout.meanTurnaround[item], source);
    }
  }

  /** A time that is not given is always 1. */
  private static ContinuousSampler sampler(
      Optional<Life> time, double factor, UniformRandomProvider random) {
    return time.isEmpty() ? () -> 1 : sampler(time.get(), factor, random);
  }

  private static ContinuousSampler sampler(Life time, double factor, UniformRandomProvider random) {
    return switch (time) {
      case Weibull weibull when weibull.shape() == 1 ->
          ZigguratSampler.Exponential.of(random, factor * weibull.scale());
      case Weibull weibull -> {
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double scale = factor * weibull.scale();
        double power = 1 / weibull.shape();
        yield () -> scale * Math.pow(exponential.sample(), power);
      }
      case GammaLife gamma ->
          AhrensDieterMarsagliaTsangGammaSampler.of(random, gamma.shape(), factor * gamma.scale());
      case Lognormal lognormal -> {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        yield () -> factor * Math.exp(lognormal.mu() + lognormal.sigma() * normal.sample());
      }
      case Life other -> {
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        yield () -> factor * other.timeAtCumulativeHazard(exponential.sample());
      }
    };
  }
}
