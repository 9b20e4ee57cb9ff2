package org.sparehawk.reliability.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparehawk.reliability.Block.Member;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;

/**
 * Units in series: hazards add. Nested series are flattened, and Weibull lives of one shape merge
 * into one Weibull, with scale^-shape the sum of count * scale^-shape.
 */
public final class SeriesLife implements Life {
  private final Life[] lives;
  private final double[] counts;

  private SeriesLife(Map<Life, Double> terms) {
    lives = terms.keySet().toArray(new Life[0]);
    counts = terms.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public static Life of(List<Member> members) {
    Map<Double, Weibull> byShape = new LinkedHashMap<>();
    Map<Life, Double> terms = new LinkedHashMap<>();
    for (Member member : members) {
      if (member.block().life() instanceof SeriesLife nested) {
        for (int i = 0; i < nested.lives.length; i++) {
          add(nested.lives[i], nested.counts[i] * member.count(), byShape, terms);
        }
      } else {
        add(member.block().life(), member.count(), byShape, terms);
      }
    }
    if (terms.isEmpty() && byShape.size() == 1) {
      return byShape.values().iterator().next();
    }
    byShape.values().forEach(weibull -> terms.put(weibull, 1.0));
    return new SeriesLife(terms);
  }

  private static void add(
      Life life, double count, Map<Double, Weibull> byShape, Map<Life, Double> terms) {
    if (life instanceof Weibull one) {
      Weibull all = new Weibull(one.shape(), one.scale() * Math.pow(count, -1 / one.shape()));
      byShape.merge(one.shape(), all, SeriesLife::merge);
    } else {
      terms.merge(life, count, Double::sum);
    }
  }

  private static Weibull merge(Weibull one, Weibull other) {
    double shorter = Math.min(one.scale(), other.scale());
    double ratio = Math.pow(shorter / Math.max(one.scale(), other.scale()), one.shape());
    return new Weibull(one.shape(), shorter * Math.pow(1 + ratio, -1 / one.shape()));
  }

  @Override
  public double cumulativeHazard(double time) {
    double sum = 0;
    for (int i = 0; i < lives.length; i++) {
      sum += counts[i] * lives[i].cumulativeHazard(time);
    }
    return sum;
  }

  @Override
  public double hazard(double time) {
    double sum = 0;
    for (int i = 0; i < lives.length; i++) {
      sum += counts[i] * lives[i].hazard(time);
    }
    return sum;
  }
}
