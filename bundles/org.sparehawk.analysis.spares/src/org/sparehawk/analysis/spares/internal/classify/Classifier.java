package org.sparehawk.analysis.spares.internal.classify;

import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.ABC_BY;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.A_SHARE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.B_SHARE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.EASY;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.FAST;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.HIGH_PRICE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.MEDIUM_PRICE;
import static org.sparehawk.analysis.spares.internal.classify.ClassifyAnalysis.SCARCE;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.supply.SupplyTerms;

/** The rules of the classes. A part whose data do not tell has no class. */
final class Classifier {
  private static final double HIGH_SHARE = 0.1;
  private static final double HIGH_AND_MEDIUM_SHARE = 0.4;
  private static final double ROUNDING = 1e-9;

  private final SupplyTerms terms;
  private final boolean byValue;
  private final List<Usage> ranked;

  /** For each size, the share of the total that larger parts make; so equal parts share a class. */
  private final Map<Double, Double> shareAbove = new HashMap<>();

  private final double shareOfA;
  private final double shareOfB;
  private final double fast;
  private final double scarceDays;
  private final double easyDays;
  private final double highPrice;
  private final double mediumPrice;
  private final boolean anyRepaired;

  Classifier(List<Usage> usages, SupplyTerms terms, Settings settings, Result.Builder result)
      throws InputException {
    this.terms = terms;
    if (usages.isEmpty()) {
      throw Scope.refusal("the input has no parts and no demand history");
    }
    double[] prices =
        usages.stream()
            .flatMap(u -> u.price().stream())
            .mapToDouble(BigDecimal::doubleValue)
            .sorted()
            .toArray();
    if (prices.length == 0 && !settings.has(ABC_BY)) {
      byValue = false;
      result.note(ABC_BY, "units", Result.Source.DEFAULT);
    } else {
      byValue = result.use(ABC_BY).equals("value");
    }
    shareOfA = result.use(A_SHARE);
    shareOfB = result.use(B_SHARE);
    fast = result.use(FAST);
    scarceDays = result.use(SCARCE);
    easyDays = result.use(EASY);
    Optional<Double> high = result.find(HIGH_PRICE).map(BigDecimal::doubleValue);
    Optional<Double> medium = result.find(MEDIUM_PRICE).map(BigDecimal::doubleValue);
    highPrice = high.orElse(Math.max(medium.orElse(0.0), dearest(prices, HIGH_SHARE)));
    mediumPrice = medium.orElse(Math.min(highPrice, dearest(prices, HIGH_AND_MEDIUM_SHARE)));
    require(
        shareOfA + shareOfB <= 1 + ROUNDING,
        "--a-share and --b-share cannot add up to more than 100%");
    require(easyDays <= scarceDays, "--easy-days cannot be above --scarce-days");
    require(mediumPrice <= highPrice, "--medium-price cannot be above --high-price");
    anyRepaired =
        usages.stream()
            .anyMatch(u ->
                u.part()
                    .filter(part -> terms.isRepaired(part) || terms.repairDays(part, 0).isPresent())
                    .isPresent());
    ranked =
        usages.stream().sorted(Comparator.comparingDouble(u -> -size(u).orElse(-1.0))).toList();
    List<Double> sizes = ranked.stream().flatMap(usage -> size(usage).stream()).toList();
    double total = sizes.stream().mapToDouble(size -> size).sum();
    double above = 0;
    for (double size : sizes) {
      shareAbove.putIfAbsent(size, size > 0 ? above / total : 1);
      above += size;
    }
  }

  private static void require(boolean valid, String cause) throws InputException {
    if (!valid) {
      throw Scope.refusal(cause);
    }
  }

  /** The lowest price among the dearest share of the parts. */
  private static double dearest(double[] rising, double share) {
    int count = (int) Math.ceil(share * rising.length - ROUNDING);
    return count == 0 ? 0 : rising[rising.length - count];
  }

  /** Largest first. */
  List<Usage> ranked() {
    return ranked;
  }

  /** What ABC ranks by, in words. */
  String basis() {
    return byValue ? "yearly value" : "yearly demand";
  }

  /** What ABC ranks by. A part that is not used has no value, whatever its price. */
  Optional<Double> size(Usage usage) {
    return byValue
        ? usage.valuePerYear().or(() -> usage.perYear().filter(n -> n == 0))
        : usage.perYear();
  }

  /** The index of the part's class in the scheme. */
  Optional<Integer> classOf(Scheme scheme, Usage usage) {
    return switch (scheme) {
      case ABC ->
          size(usage)
              .map(size -> shareAbove.getOrDefault(size, 1.0) + ROUNDING)
              .map(above -> grade(above < shareOfA, above < shareOfA + shareOfB));
      case FSN -> usage.perYear().map(units -> grade(units > fast, !usage.idle()));
      case SDE ->
          usage
              .part()
              .flatMap(part -> terms.resupplyDays(part, 0))
              .map(days -> grade(days > scarceDays + ROUNDING, days >= easyDays));
      case VED -> usage.part().flatMap(this::essentiality);
      case HML ->
          usage
              .price()
              .map(BigDecimal::doubleValue)
              .map(price -> grade(price >= highPrice, price >= mediumPrice));
      case KIND -> usage.part().flatMap(this::kind);
    };
  }

  private static int grade(boolean first, boolean second) {
    return first ? 0 : second ? 1 : 2;
  }

  private Optional<Integer> essentiality(Part part) {
    return switch (terms.essentiality(part)) {
      case NO_GO -> Optional.of(0);
      case GO_IF -> Optional.of(1);
      case GO -> Optional.of(2);
      case UNKNOWN -> Optional.empty();
    };
  }

  /** No repair time means that a part is thrown away only where other parts have one. */
  private Optional<Integer> kind(Part part) {
    Optional<Double> scrap = terms.scrapShare(part);
    if (scrap.isPresent() || terms.isRepaired(part)) {
      return Optional.of(grade(scrap.orElse(0.0) == 0, scrap.orElse(0.0) < 1));
    }
    return Optional.of(2).filter(any -> anyRepaired && terms.resupplyDays(part, 0).isPresent());
  }

  /** The rule of a scheme, with the limits in use. */
  String rule(Scheme scheme) {
    return switch (scheme) {
      case ABC ->
          "ABC: by %s, parts are A until they make %s of the total, and B until they add %s; equal parts share a class."
              .formatted(basis(), Figures.level(shareOfA), Figures.level(shareOfB));
      case FSN ->
          "FSN: a part is fast above %s units a year, non-moving with no demand in the whole period, and otherwise slow."
              .formatted(Figures.exact(fast));
      case SDE ->
          "SDE: a part is scarce with a lead time above %s days, easy below %s, and otherwise difficult."
              .formatted(Figures.exact(scarceDays), Figures.exact(easyDays));
      case VED -> "VED: no-go parts are vital, go-if parts essential and go parts desirable.";
      case HML ->
          "HML: a price is high from %s, medium from %s, and otherwise low."
              .formatted(
                  Figures.of(Column.Kind.MONEY, highPrice),
                  Figures.of(Column.Kind.MONEY, mediumPrice));
      case KIND ->
          "Kind: a repaired part is rotable if none is scrapped, and repairable if some are. It is"
              + " expendable if all are, or if it has a lead time and no repair time.";
    };
  }
}
