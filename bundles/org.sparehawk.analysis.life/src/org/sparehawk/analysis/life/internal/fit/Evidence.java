package org.sparehawk.analysis.life.internal.fit;

import java.util.OptionalDouble;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Parameters;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.Sample;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/** Pieces of sentences on what data support. */
final class Evidence {
  private Evidence() {}

  /** "6 failures and 1,697 survivors". */
  static String data(Sample sample) {
    return Words.count((long) sample.failures(), "failure")
        + " and "
        + Words.count((long) sample.survivors(), "survivor");
  }

  /** "90% bounds 1.14 to 3.37". */
  static String bounds(Range range, double confidence) {
    String level = Figures.level(confidence);
    if (range.lower().isPresent() && range.upper().isPresent()) {
      return level + " bounds " + figure(range.lower()) + " to " + figure(range.upper());
    }
    if (range.lower().isPresent()) {
      return level + " bounds from " + figure(range.lower()) + " with no upper limit";
    }
    return range.upper().isPresent()
        ? level + " bounds up to " + figure(range.upper()) + " with no lower limit"
        : "no " + level + " bounds";
  }

  private static String figure(OptionalDouble value) {
    return figure(value.orElseThrow());
  }

  /** A sentence on what the shape means for maintenance. */
  static String meaning(ShapeEvidence.Pattern pattern) {
    return switch (pattern) {
      case WEAR_OUT -> "The units wear out, so changing them early may pay.";
      case EARLY -> "Failures come early and then thin out, so changing units early adds failures.";
      case RANDOM ->
          "Failures are random: age matters little, so changing units early gains little.";
      case UNKNOWN -> "There is too little data to tell whether the units wear out.";
    };
  }

  /** "shape 2.04, scale 11,792", with a unit after each time. */
  static String parameters(Parameters life, String unit) {
    if (life.family().hasSigma()) {
      return life.family() == Family.NORMAL
          ? "mu " + figure(life.location()) + unit + ", sigma " + figure(life.spread()) + unit
          : "mu " + Figures.decimals(life.location(), 3) + ", sigma " + figure(life.spread());
    }
    String threshold =
        life.family() == Family.WEIBULL3 ? ", threshold " + figure(life.threshold()) + unit : "";
    return "shape " + figure(life.shape()) + ", scale " + figure(life.scale()) + unit + threshold;
  }

  static String figure(double value) {
    return PartData.figure(value);
  }
}
