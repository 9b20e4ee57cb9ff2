package org.sparehawk.reliability.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/**
 * The cumulative hazard of one life followed by another, with relative accuracy in both tails. With
 * m = t / 2 and each integral from 0 to m,
 *
 * <pre>
 * F(t) = ∫ Fb(t - u) dFa(u) + ∫ Fa(t - u) dFb(u) - Fa(m) Fb(m)
 * R(t) = ∫ Rb(t - u) dFa(u) + ∫ Ra(t - u) dFb(u) + Ra(m) Rb(m)
 * </pre>
 *
 * so an infinite density is met only at u = 0, where the integration over ln u tames it.
 */
final class Convolution {
  private static final double TOLERANCE = 1e-11;
  private static final double WORST_TOLERANCE = 1e-7;
  private static final double ROUNDING = 1e-8;
  private static final int MOST_PIECES = 400;

  /** A stretch of one integral, over the ages at which one of the two lives ends. */
  private record Piece(Life ends, Life rest, double from, double to, double value, double error) {}

  private final Life one;
  private final Life other;
  private final double middle;

  Convolution(Life one, Life other) {
    this.one = one;
    this.other = other;
    middle = one.timeAtReliability(0.5) + other.timeAtReliability(0.5);
  }

  double cumulativeHazard(double time) {
    double half = time / 2;
    double start = 1e-16 * half;
    double total =
        (time < middle ? -1 : 1) * tail(one, half, time) * tail(other, half, time)
            + one.failureProbability(start) * tail(other, time, time)
            + other.failureProbability(start) * tail(one, time, time);
    List<Piece> pieces =
        new ArrayList<>(
            List.of(piece(one, other, start, half, time), piece(other, one, start, half, time)));
    while (true) {
      double sum = total + pieces.stream().mapToDouble(Piece::value).sum();
      double error = pieces.stream().mapToDouble(Piece::error).sum();
      boolean exhausted = pieces.size() >= MOST_PIECES;
      if (error <= (exhausted ? WORST_TOLERANCE : TOLERANCE) * sum + 1e-290) {
        return time < middle ? -Math.log1p(-sum) : -Math.log(sum);
      }
      if (exhausted) {
        throw new NoAnswerException("the sum of the lives does not settle");
      }
      Piece worst = Collections.max(pieces, Comparator.comparingDouble(Piece::error));
      pieces.remove(worst);
      double cut = worst.from() * Math.sqrt(worst.to() / worst.from());
      Piece early = piece(worst.ends(), worst.rest(), worst.from(), cut, time);
      Piece late = piece(worst.ends(), worst.rest(), cut, worst.to(), time);
      // A small error that halving does not mend is the lives' own rounding.
      if (worst.error() < ROUNDING * worst.value()
          && early.error() + late.error() > worst.error() / 8) {
        total += early.value() + late.value();
      } else {
        pieces.addAll(List.of(early, late));
      }
    }
  }

  /** F or R at an age, whichever is the smaller for the sum at the time. */
  private double tail(Life life, double age, double time) {
    return time < middle ? life.failureProbability(age) : life.survival(age);
  }

  /** The rule is trusted as far as it finds both lives' known chances of ending in the stretch. */
  private Piece piece(Life ends, Life rest, double from, double to, double time) {
    double mass = chanceBetween(ends, from, to);
    double change = chanceBetween(rest, time - to, time - from);
    double largest = Math.max(tail(rest, time - from, time), tail(rest, time - to, time));
    double width = Math.log(to / from);
    double foundMass = 0;
    double foundChange = 0;
    double weighted = 0;
    GaussRule rule = GaussRule.FINE;
    for (int i = 0; i < rule.size() && mass * largest > 0; i++) {
      double age = from * Math.exp(width * rule.point(i));
      double slice = width * rule.weight(i) * age;
      double here = slice * ends.density(age);
      foundMass += here;
      weighted += here * tail(rest, time - age, time);
      foundChange += slice * rest.density(time - age);
    }
    double error = Math.abs(foundMass - mass) * largest + Math.abs(foundChange - change) * mass;
    // The integrand is monotone, so its ends bound the integral even where the rule is blind.
    return error < mass * change && foundMass > 0
        ? new Piece(ends, rest, from, to, mass * (weighted / foundMass), error)
        : new Piece(ends, rest, from, to, mass * (largest - change / 2), mass * change);
  }

  private static double chanceBetween(Life life, double from, double to) {
    double before = life.cumulativeHazard(from);
    double survival = Math.exp(-before);
    return survival == 0 ? 0 : survival * Math.abs(Math.expm1(before - life.cumulativeHazard(to)));
  }
}
