package org.sparehawk.reliability.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/**
 * Weibull lives of one shape whose hazard is the baseline's times exp(sum of coefficient *
 * covariate).
 *
 * @param p the p-value of the likelihood-ratio test that no covariate matters
 */
public record ProportionalHazards(
    double shape, double logScale, List<Effect> effects, double logLikelihood, double p) {
  /** Units with the same covariates. */
  public record Stratum(List<Double> covariates, Sample sample) {}

  /** The logarithm of the factor by which one unit of a covariate multiplies the hazard. */
  public record Effect(double coefficient, double standardError) {
    public double hazardRatio() {
      return Math.exp(coefficient);
    }

    public Range bounds(double confidence) {
      double reach = Profile.twoSided(confidence) * standardError;
      return Range.of(Math.exp(coefficient - reach), Math.exp(coefficient + reach));
    }

    /** By Wald's test. */
    public double p() {
      return Profile.pValue(Math.pow(coefficient / standardError, 2) / 2, 1);
    }
  }

  /**
   * Fits by maximum likelihood.
   *
   * @param pooled the units of all strata
   * @throws NoAnswerException with the reason, if no finite estimate exists
   */
  public static ProportionalHazards fit(Sample pooled, List<Stratum> strata, Progress progress) {
    Fit plain = MaximumLikelihood.fit(pooled, Family.WEIBULL);
    Frame frame = Frame.of(pooled, Family.WEIBULL);
    Regression regression = new Regression(strata, frame);
    int covariates = regression.centres.length;
    double[] start = new double[2 + covariates];
    start[0] = (plain.parameters().location() - frame.centre()) * plain.parameters().shape();
    start[1] = frame.width() * plain.parameters().shape();
    Newton.Summit top;
    try {
      top =
          Newton.climb(
              regression::value,
              point -> {
                progress.report(0);
                return regression.surface(point);
              },
              start);
    } catch (NoAnswerException none) {
      throw new NoAnswerException(
          "the covariates repeat one another, or part the failed units wholly from the others");
    }
    double shape = top.point()[1] / frame.width();
    double a = top.point()[0];
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < covariates; i++) {
      double width = regression.widths[i];
      effects.add(
          new Effect(
              top.point()[2 + i] / width,
              Math.sqrt(top.covariance().getEntry(2 + i, 2 + i)) / width));
      a += effects.get(i).coefficient() * regression.centres[i];
    }
    double p = Profile.pValue(top.value() - plain.logLikelihood(), covariates);
    return new ProportionalHazards(
        shape, frame.centre() + a / shape, List.copyOf(effects), top.value(), p);
  }

  /**
   * The likelihood in a, b and the coefficients of covariates that are scaled to run from 0 to 1.
   */
  private static final class Regression {
    private final List<LocationScaleLikelihood> likelihoods = new ArrayList<>();

    /** For each stratum, the derivatives of its own a by the parameters. */
    private final List<double[]> loadings = new ArrayList<>();

    private final double[] centres;
    private final double[] widths;

    Regression(List<Stratum> strata, Frame frame) {
      centres = new double[strata.get(0).covariates().size()];
      widths = new double[centres.length];
      Arrays.setAll(
          centres,
          i -> strata.stream().mapToDouble(s -> s.covariates().get(i)).min().orElseThrow());
      Arrays.setAll(
          widths,
          i ->
              strata.stream()
                  .mapToDouble(s -> s.covariates().get(i) - centres[i])
                  .max()
                  .orElseThrow());
      for (Stratum stratum : strata) {
        double[] loading = new double[2 + centres.length];
        loading[0] = 1;
        for (int i = 0; i < centres.length; i++) {
          loading[2 + i] = (centres[i] - stratum.covariates().get(i)) / widths[i];
        }
        loadings.add(loading);
        likelihoods.add(new LocationScaleLikelihood(stratum.sample(), Family.WEIBULL, frame));
      }
    }

    double value(double[] point) {
      double sum = 0;
      for (int s = 0; s < loadings.size(); s++) {
        sum += likelihoods.get(s).value(a(s, point), point[1]);
      }
      return sum;
    }

    Surface surface(double[] point) {
      double value = 0;
      double[] gradient = new double[point.length];
      double[][] hessian = new double[point.length][point.length];
      for (int s = 0; s < loadings.size(); s++) {
        Surface own = likelihoods.get(s).surface(a(s, point), point[1]);
        double[] loading = loadings.get(s);
        value += own.value();
        for (int i = 0; i < point.length; i++) {
          double weight = i == 1 ? 1 : loading[i];
          int ownI = i == 1 ? 1 : 0;
          gradient[i] += weight * own.gradient()[ownI];
          for (int j = 0; j < point.length; j++) {
            hessian[i][j] +=
                weight * (j == 1 ? 1 : loading[j]) * own.hessian()[ownI][j == 1 ? 1 : 0];
          }
        }
      }
      return new Surface(value, gradient, hessian);
    }

    private double a(int stratum, double[] point) {
      double a = 0;
      for (int i = 0; i < point.length; i++) {
        a += loadings.get(stratum)[i] * point[i];
      }
      return a;
    }
  }
}
