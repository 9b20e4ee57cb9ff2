package org.sparehawk.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertClose;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.internal.fit.Bounds;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Parameters;
import org.sparehawk.reliability.internal.fit.Quantity;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.Sample;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

class FitTest {
  static final String PLAIN = "120 340 560 810 1150 400+ 900+ 1300+";
  private static final String LATE = "1000>1200 1000>1500 1500>1900+ 500>2300 2000>2600 3000+";
  private static final String MIXED =
      "0-100x2 100-300x5 200 250-600x4 400+x3 700-1000x2 900+x6 150";

  /**
   * Rows such as 5 (failed), 5+ (running) and 5-8 (failed within), with 2>5 for entry and x3 for a
   * count.
   */
  static Sample sample(String text) {
    Sample.Builder sample = Sample.builder();
    for (String row : text.split(" ")) {
      String[] counted = (row + "x1").split("x");
      String[] entered = ("0>" + counted[0]).split(">");
      String[] ends = entered[entered.length - 1].replace("+", "-Infinity").split("-");
      sample.add(
          Double.parseDouble(ends[0]),
          Double.parseDouble(ends[ends.length - 1]),
          Double.parseDouble(counted[1]),
          Double.parseDouble(entered[entered.length - 2]));
    }
    return sample.build();
  }

  @ParameterizedTest
  @CsvSource({
    "100 250 400 500+x2000, 1.188279, 119038.3",
    "500x3 800+, 3.411773, 665.8162",
    PLAIN + ", 1.475739, 1029.818",
    PLAIN + " 0+, 1.475739, 1029.818",
    "20000 20010 20020 20030 20040, 1580.833, 20027.03",
    "2-20 20-200 200-2000 2000-20000, 0.453425, 678.660",
    "0-100 100-200 200-300 300-400, 1.913837, 225.3819",
    LATE + ", 2.309721, 2298.671"
  })
  void fitsTheWeibullToAwkwardData(String rows, double shape, double scale) {
    Parameters fit = MaximumLikelihood.fit(sample(rows), Family.WEIBULL).parameters();
    assertClose(shape, fit.shape(), 1.2e-6);
    assertClose(scale, fit.scale(), 1e-6);
  }

  /** From survreg of R's survival package: location, spread, log-likelihood, standard errors. */
  @ParameterizedTest
  @CsvSource({
    PLAIN
        + ", WEIBULL, 6.93713699959, 0.67762665461, -39.6413048312, 0.306560663992, 0.380380328674",
    PLAIN
        + ", LOGNORMAL, 6.63271955105, 0.981748545521, -39.8009464978, 0.389703906679, 0.330570925422",
    PLAIN + ", NORMAL, 856.859568017, 499.887112482, -40.2765442832, 198.505045873, 0.3300014794",
    MIXED
        + ", WEIBULL, 6.62836150908, 0.996434079123, -43.9599861538, 0.26341072399, 0.24121490473",
    MIXED
        + ", LOGNORMAL, 6.18840404072, 1.23853364185, -43.3507821878, 0.283074367716, 0.222770572845",
    MIXED + ", NORMAL, 594.518563438, 487.874507921, -47.0361168228, 111.435370861, 0.218835046556",
    MIXED + ", EXPONENTIAL, 6.62912291431, 1, -43.9600956526, 0.259311323822, 0"
  })
  void agreesWithSurvreg(
      String rows,
      Family family,
      double location,
      double spread,
      double logLikelihood,
      double locationError,
      double logSpreadError) {
    Fit fit = MaximumLikelihood.fit(sample(rows), family);
    Bounds bounds = new Bounds(fit, 0.9);
    assertClose(location, fit.parameters().location(), 1e-9);
    assertClose(spread, fit.parameters().spread(), 1e-9);
    assertClose(logLikelihood, fit.logLikelihood(), 1e-10);
    assertClose(locationError, bounds.standardError(Quantity.MU).orElseThrow(), 1e-8);
    assertClose(logSpreadError * spread, bounds.standardError(Quantity.SIGMA).orElseThrow(), 1e-8);
  }

  /** From SciPy's optimisers on likelihoods written out anew. */
  @ParameterizedTest
  @CsvSource({
    PLAIN + ", GAMMA, 1.72567907, 561.851375, -39.6624152274",
    LATE + ", GAMMA, 4.91850689, 428.663677, -32.7820897406",
    LATE + ", LOGNORMAL, 2.18401198, 1947.18143, -32.7250733952"
  })
  void agreesWithScipy(
      String rows, Family family, double shape, double scale, double logLikelihood) {
    Fit fit = MaximumLikelihood.fit(sample(rows), family);
    assertClose(shape, fit.parameters().shape(), 1e-6);
    assertClose(scale, fit.parameters().scale(), 1e-6);
    assertClose(logLikelihood, fit.logLikelihood(), 1e-10);
  }

  /** The 90% bounds of the shape or sigma and of the B10 life, from profiles in SciPy. */
  @ParameterizedTest
  @CsvSource({
    "WEIBULL, 0.715850825, 2.572679177, 45.45753986, 471.4476221",
    "GAMMA, 0.622634389, 3.884910022, 39.17953212, 447.0213837",
    "LOGNORMAL, 0.617895246, 1.892085114, 63.69364802, 409.8838826"
  })
  void givesLikelihoodRatioBounds(
      Family family, double low, double high, double early, double late) {
    Bounds bounds = new Bounds(MaximumLikelihood.fit(sample(PLAIN), family), 0.9);
    assertRange(
        low, high, bounds.likelihoodRatio(family.hasSigma() ? Quantity.SIGMA : Quantity.SHAPE));
    assertRange(early, late, bounds.likelihoodRatio(Quantity.quantile("", family, 0.1)));
  }

  @Test
  void givesFisherBoundsFromTheStandardErrorOfSurvreg() {
    double factor = Math.exp(1.644853627 * 137.565267034 / 224.130420307);
    Bounds bounds = new Bounds(MaximumLikelihood.fit(sample(PLAIN), Family.WEIBULL), 0.9);
    assertRange(
        224.130420307 / factor,
        224.130420307 * factor,
        bounds.fisher(Quantity.quantile("", Family.WEIBULL, 0.1)));
  }

  /** Shares of 40% and 50% failed fit a life of any small shape nearly as well. */
  @Test
  void leavesABoundOpenWhereTheDataSetNone() {
    Fit fit = MaximumLikelihood.fit(sample("0-100x4 100+x6 0-200x5 200+x5"), Family.WEIBULL);
    assertClose(
        Math.log(Math.log(0.5) / Math.log(0.6)) / Math.log(2), fit.parameters().shape(), 1e-9);
    assertTrue(new Bounds(fit, 0.9).likelihoodRatio(Quantity.SHAPE).lower().isEmpty());
    assertTrue(new Bounds(fit, 0.9).likelihoodRatio(Quantity.SCALE).upper().isEmpty());
  }

  static void assertRange(double lower, double upper, Range range) {
    assertClose(lower, range.lower().orElseThrow(), 1e-6);
    assertClose(upper, range.upper().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "900 300+ 500+ 700+",
        "500x4",
        "500 500+x9",
        "1000+ 2000+ 3000+",
        "0+",
        "0-100 0-200",
        "0-100 100-200",
        "50-150 100-200 120 80+",
        "0-100x3 100+x5",
        "0-100x5 100+x5 0-200x4 200+x6",
        "0-100x5 100+x5 0-200x5 200+x5",
        "100>100-200 300>300-400",
        "0-50 100>100-200x2 100>200+x3",
        "100>101 100>102 100>103 100>100000+x3"
      })
  void noFamilyWithAFreeSpreadInventsAnEstimate(String rows) {
    for (Family family :
        List.of(Family.WEIBULL, Family.LOGNORMAL, Family.NORMAL, Family.GAMMA, Family.WEIBULL3)) {
      assertThrows(
          NoAnswerException.class, () -> MaximumLikelihood.fit(sample(rows), family), family.key());
    }
  }

  @Test
  void aKnownShapeNeedsOneFailureAndSomeSurvival() {
    double scale = Math.sqrt(900 * 900 + 300 * 300 + 500 * 500 + 700 * 700);
    assertClose(
        scale,
        MaximumLikelihood.weibayes(sample("900 300+ 500+ 700+"), 2).parameters().scale(),
        1e-12);
    assertClose(
        100 / Math.sqrt(Math.log(1.6)),
        MaximumLikelihood.fit(sample("0-100x3 100+x5"), Family.RAYLEIGH).parameters().scale(),
        1e-10);
    assertThrows(
        NoAnswerException.class, () -> MaximumLikelihood.weibayes(sample("0-100 0-200"), 2));
    assertEquals(
        2605.77, MaximumLikelihood.leastLife(sample("1000+ 2000+ 3000+"), 1, 0.9).mean(), 0.005);
  }

  @Test
  void aThresholdIsRefusedAtEitherEnd() {
    assertContains(
        assertThrows(
                NoAnswerException.class,
                () -> MaximumLikelihood.fit(sample("101 102 104 110 150 300 900"), Family.WEIBULL3))
            .getMessage(),
        "nears the first failure");
    assertContains(
        assertThrows(
                NoAnswerException.class,
                () -> MaximumLikelihood.fit(sample("20 70 85 92 96 99 100 104"), Family.WEIBULL3))
            .getMessage(),
        "no threshold above 0");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 60, EARLY",
    "1, 200, RANDOM",
    "1, 6, UNKNOWN",
    "3, 20, WEAR_OUT",
    "50, 2, UNKNOWN"
  })
  void saysWhatTheShapeSupports(double shape, int failures, ShapeEvidence.Pattern pattern) {
    Sample.Builder sample = Sample.builder();
    for (int i = 0; i < failures; i++) {
      sample.failed(Math.pow(-Math.log((i + 0.5) / failures), 1 / shape), 1, 0);
    }
    assertEquals(
        pattern,
        ShapeEvidence.of(MaximumLikelihood.fit(sample.build(), Family.WEIBULL), 0.9).pattern());
  }

  /** Also whether there is an estimate must not depend on how the data are written. */
  @ParameterizedTest
  @EnumSource(Family.class)
  void ignoresTheUnitOfTimeTheOrderOfRowsAndCounts(Family family) {
    Random random = new Random(4);
    int estimates = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<double[]> rows = randomRows(random, trial);
      Optional<Fit> plain = attempt(rows, 1, false, family);
      estimates += plain.isPresent() ? 1 : 0;
      Collections.shuffle(rows, random);
      for (double unit : new double[] {1e9, 1e-9}) {
        Optional<Fit> other = attempt(rows, unit, unit > 1, family);
        assertEquals(plain.isPresent(), other.isPresent(), "trial " + trial);
        if (plain.isPresent()) {
          for (double share : new double[] {0.3, 0.8}) {
            assertClose(
                plain.get().parameters().quantile(share) * unit,
                other.get().parameters().quantile(share),
                1e-6);
          }
        }
      }
    }
    assertTrue(estimates >= 10, "estimates: " + estimates);
  }

  /**
   * No nearby life may explain the data better, by a likelihood worked out from the life itself.
   */
  @ParameterizedTest
  @EnumSource(names = {"WEIBULL", "LOGNORMAL", "GAMMA", "WEIBULL3"})
  void findsAPeakForEveryKindOfRow(Family family) {
    Random random = new Random(5);
    for (int trial = 0; trial < 40; trial++) {
      List<double[]> rows = randomRows(random, trial);
      attempt(rows, 1, false, family)
          .ifPresent(fit -> {
            Parameters best = fit.parameters();
            assertEquals(logLikelihood(rows, best), fit.logLikelihood(), 1e-7);
            for (int move = 0; move < 12; move++) {
              Parameters near =
                  new Parameters(
                      family,
                      best.location() + 1e-4 * random.nextGaussian(),
                      best.logSpread() + 1e-4 * random.nextGaussian(),
                      best.threshold() * (1 + 1e-5 * random.nextGaussian()));
              assertFalse(logLikelihood(rows, near) > fit.logLikelihood() + 1e-10);
            }
          });
    }
  }

  private static double logLikelihood(List<double[]> rows, Parameters parameters) {
    Life life = parameters.life();
    double sum = 0;
    for (double[] row : rows) {
      double chance =
          row[0] == row[1]
              ? life.density(row[0])
              : life.survival(row[0]) - (Double.isFinite(row[1]) ? life.survival(row[1]) : 0);
      sum += row[2] * Math.log(chance / life.survival(row[3]));
    }
    return sum;
  }

  /** Lower, upper, count and entry; the bits of the trial choose the kinds of row. */
  private static List<double[]> randomRows(Random random, int trial) {
    List<double[]> rows = new ArrayList<>();
    double shape = 0.7 + 3 * random.nextDouble();
    for (int i = 0; i < 2 + trial; i++) {
      double time = 60 + 100 * Math.pow(random.nextExponential(), 1 / shape);
      double entry = (trial & 1) > 0 && random.nextBoolean() ? 0.8 * time * random.nextDouble() : 0;
      double[] row = {
        time,
        (trial & 2) > 0 && random.nextBoolean() ? Double.POSITIVE_INFINITY : time,
        1 + random.nextInt(3),
        entry
      };
      if ((trial & 4) > 0 && random.nextBoolean()) {
        row[0] = random.nextInt(4) == 0 ? entry : 0.9 * time;
        row[1] = 1.1 * time;
      }
      rows.add(row);
    }
    return rows;
  }

  private static Optional<Fit> attempt(
      List<double[]> rows, double unit, boolean repeated, Family family) {
    Sample.Builder sample = Sample.builder();
    for (double[] row : rows) {
      for (int copy = 0; copy < (repeated ? row[2] : 1); copy++) {
        sample.add(row[0] * unit, row[1] * unit, repeated ? 1 : row[2], row[3] * unit);
      }
    }
    try {
      return Optional.of(MaximumLikelihood.fit(sample.build(), family));
    } catch (NoAnswerException none) {
      return Optional.empty();
    }
  }
}
