package org.sparehawk.inventory.internal.forecast;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sparehawk.reliability.CountDistribution;
import org.sparehawk.reliability.NoAnswerException;

/**
 * The demand D(L + 1) of a lead time and one month more, and the service that a policy gives.
 *
 * <p>After a review the position y is equally likely to be any of r .. r + Q - 1. With B(t, y) =
 * E[max(D(t) - y, 0)], a month's demand exceeds the shelf by B(L + 1, y) - B(L, y).
 */
public final class LeadTimeDemand {
  private static final int LONGEST_LEAD = 600;

  /** Large lumps are counted in lots, so that the work does not grow with the unit of issue. */
  private static final double FINEST_LUMP = 200;

  /**
   * What a policy should give if the forecast holds.
   *
   * @param meanStock the mean number of units on the shelf at the end of a month
   */
  public record Promise(Policy policy, double fillRate, double protection, double meanStock) {}

  private final double lot;
  private final Excess overLead;
  private final Excess overCover;

  private LeadTimeDemand(double lot, double leadMonths, IntFunction<CountDistribution> ofMonths) {
    this.lot = lot;
    overLead = new Excess(leadMonths, ofMonths);
    overCover = new Excess(leadMonths + 1, ofMonths);
  }

  /**
   * Negative binomial, unless the forecast's method names another distribution.
   *
   * @throws NoAnswerException if the lead time or the demand is beyond all real use, or if the
   *     binomial method has no units to count
   */
  public static LeadTimeDemand of(Forecast forecast, Terms terms) {
    double leadMonths = terms.leadMonths();
    if (leadMonths > LONGEST_LEAD) {
      throw new NoAnswerException("the lead time is above the limit of 50 years");
    }
    double rate = forecast.perMonth(leadMonths + 1);
    return switch (forecast.method()) {
      case POISSON -> new LeadTimeDemand(1, leadMonths, t -> CountDistribution.poisson(rate * t));
      case BINOMIAL ->
          new LeadTimeDemand(1, leadMonths, t -> binomial(rate * t, terms.installed()));
      case BOOTSTRAP -> bootstrap(forecast.demand().recorded(), leadMonths);
      default -> {
        double lump = forecast.varianceToMean((int) leadMonths + 2);
        double lot = Math.max(1, Math.floor(lump / FINEST_LUMP));
        yield new LeadTimeDemand(
            lot,
            leadMonths,
            t -> {
              double mean = rate * t / lot;
              return CountDistribution.negativeBinomial(
                  mean, mean * forecast.varianceToMean(t) / lot);
            });
      }
    };
  }

  /** Each unit is replaced a whole number of times for sure, and once more by chance. */
  private static CountDistribution binomial(double demand, long installed) {
    if (installed < 1) {
      throw new NoAnswerException("the binomial method needs the number of units installed");
    }
    double each = demand / installed;
    long sure = (long) (each + 1e-12);
    double none = Math.exp(-Math.max(0, each - sure));
    return CountDistribution.of(0, 1)
        .times(installed * sure)
        .plus(CountDistribution.of(none, 1 - none).times(installed));
  }

  /** The limit of drawing months with replacement without end: a convolution, with no seed. */
  private static LeadTimeDemand bootstrap(double[] months, double leadMonths) {
    double largest = Arrays.stream(months).max().orElse(0);
    double lot = Math.max(1, Math.ceil(largest / FINEST_LUMP));
    double[] weights = new double[(int) (largest / lot) + 2];
    for (double quantity : months) {
      // A fraction of a lot is shared between its neighbours, which keeps the mean.
      int whole = (int) (quantity / lot);
      double rest = quantity / lot - whole;
      weights[whole] += 1 - rest;
      weights[whole + 1] += rest;
    }
    return new LeadTimeDemand(lot, leadMonths, CountDistribution.of(weights)::times);
  }

  /** The mean demand of the lead time and one month more. */
  public double mean() {
    return lot * overCover.mean(0, 1);
  }

  /** The policy with the lowest reorder point that reaches a service level. */
  public Promise reaching(double service, ServiceMeasure measure, long quantity) {
    long lots = lots(quantity);
    long point = 0;
    while ((measure == ServiceMeasure.FILL_RATE ? fillRate(point, lots) : protection(point))
        < service) {
      point++;
    }
    return of(new Policy((long) (point * lot), quantity));
  }

  public Promise of(Policy policy) {
    long point = (long) (policy.reorderPoint() / lot);
    long lots = lots(policy.quantity());
    double position = policy.reorderPoint() + (policy.quantity() - 1) / 2.0;
    double stock = Math.max(0, position - mean() + lot * overCover.mean(point, lots));
    return new Promise(policy, fillRate(point, lots), protection(point), stock);
  }

  private long lots(long quantity) {
    return Math.max(1, (long) (quantity / lot));
  }

  private double fillRate(long point, long lots) {
    double month = overCover.mean(0, 1) - overLead.mean(0, 1);
    double missed = overCover.mean(point, lots) - overLead.mean(point, lots);
    return month > 0 ? Math.clamp(1 - missed / month, 0, 1) : 1;
  }

  private double protection(long point) {
    return 1 - overCover.above(point);
  }
}
