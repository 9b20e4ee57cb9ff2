package org.sparehawk.analysis.life.internal.fit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.MaximumLikelihood;
import org.sparehawk.reliability.internal.fit.Range;
import org.sparehawk.reliability.internal.fit.Sample;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/**
 * The lives that a model's history supports, as other analyses take them.
 *
 * @param lead gives the number under which a part's history is counted
 */
public record FittedLives(
    List<FittedLife> lives,
    List<String> assumptions,
    List<String> warnings,
    UnaryOperator<String> lead) {
  /** Of the two-sided bounds on the shape. */
  public static final double CONFIDENCE = 0.9;

  /** Begins the warning about parts whose ages cannot be true. */
  public static final String NOT_FITTED = "Not fitted: ";

  private static final FittedLives NONE =
      new FittedLives(List.of(), List.of(), List.of(), UnaryOperator.identity());

  /** One life for each table of lives, or each part in it, and for each part with removal hours. */
  public static FittedLives of(FleetModel model) throws InputException {
    return of(model, List.of(), CONFIDENCE, Optional.empty(), Overrides.NONE);
  }

  /**
   * The same, by the settings BY, CONFIDENCE, SINCE, AS_OF and HOURS_PER_YEAR, which it notes as
   * used.
   */
  public static FittedLives of(FleetModel model, Result.Builder result) throws InputException {
    return of(
        model,
        result.find(FitSettings.BY).orElse(List.of()),
        result.use(FitSettings.CONFIDENCE),
        result.find(FitSettings.SINCE),
        RemovalLives.overrides(result));
  }

  private static FittedLives of(
      FleetModel model,
      List<String> by,
      double confidence,
      Optional<YearMonth> since,
      Overrides overrides)
      throws InputException {
    List<LifeData> tables =
        model.getHistory() == null
            ? List.of()
            : model.getHistory().getLifeData().stream()
                .filter(table -> !table.isCumulative())
                .toList();
    FittedLives removed =
        RemovalLives.mayExistIn(model)
            ? fit(
                model,
                new RemovalLives(model, any -> true, since, overrides, Progress.NONE),
                by,
                confidence)
            : NONE;
    PartFamilies families = new PartFamilies(model);
    List<FittedLife> lives = new ArrayList<>();
    for (LifeData table : tables) {
      lives.addAll(fit(model, LifeGroups.of(table, by, tables.size() > 1, families), confidence));
    }
    lives.addAll(removed.lives);
    return new FittedLives(lives, removed.assumptions, removed.warnings, families::leadNumber);
  }

  /**
   * One life for each part whose removals give hours, with the units that still fly as survivors.
   *
   * @param wanted which part numbers to fit, by {@link Scope#key}
   */
  public static FittedLives ofRemovals(FleetModel model, Predicate<String> wanted)
      throws InputException {
    return RemovalLives.mayExistIn(model)
        ? fit(
            model,
            new RemovalLives(model, wanted, Optional.empty(), Overrides.NONE, Progress.NONE),
            List.of(),
            CONFIDENCE)
        : NONE;
  }

  private static FittedLives fit(
      FleetModel model, RemovalLives removals, List<String> by, double confidence)
      throws InputException {
    if (removals.parts().isEmpty() && removals.wording().impossible().isEmpty()) {
      return NONE;
    }
    PartFamilies families = new PartFamilies(model);
    return new FittedLives(
        fit(
            model,
            LifeGroups.of(removals.table(), by, false, families).stream()
                .map(removals::marked)
                .toList(),
            confidence),
        removals.wording().assumptions(),
        removals.wording().warnings(),
        families::leadNumber);
  }

  private static List<FittedLife> fit(FleetModel model, List<LifeGroup> groups, double confidence) {
    Map<String, Part> parts = Adoption.parts(model);
    return groups.stream()
        .map(group -> fit(group, group.partNumber().map(Scope::key).map(parts::get), confidence))
        .toList();
  }

  private static FittedLife fit(LifeGroup group, Optional<Part> part, double confidence) {
    Sample sample = group.sample();
    Attempt<Fit> fit = Attempt.of(() -> MaximumLikelihood.fit(sample, Family.WEIBULL));
    Optional<ShapeEvidence> shape = fit.value().map(found -> group.shape(found, confidence));
    String evidence =
        shape
            .map(found ->
                "%s give a Weibull life of shape %s (%s) and scale %s.%s %s"
                    .formatted(
                        Evidence.data(sample),
                        Figures.number(found.shape()),
                        Evidence.bounds(found.bounds(), confidence),
                        group.time(fit.value().orElseThrow().parameters().scale()),
                        group.caveat(),
                        Evidence.meaning(found.pattern())))
            .orElseGet(
                () -> Evidence.data(sample) + " give no finite estimate: " + fit.reason() + ".");
    Range bounds = shape.map(ShapeEvidence::bounds).orElse(Range.NONE);
    List<Life> atBounds =
        DoubleStream.concat(bounds.lower().stream(), bounds.upper().stream())
            .boxed()
            .flatMap(bound ->
                Attempt.of(() -> MaximumLikelihood.weibayes(sample, bound)).value().stream())
            .map(found -> found.parameters().life())
            .toList();
    return new FittedLife(
        group.isWholePart() ? group.partNumber().orElseThrow() : group.name(),
        part,
        group.unit(),
        group.isInHours(),
        (long) sample.failures(),
        (long) sample.survivors(),
        fit.value().map(found -> found.parameters().life()),
        shape,
        atBounds,
        confidence,
        sample.longest(),
        evidence);
  }

  public Optional<FittedLife> find(String partNumber) {
    return lives.stream()
        .filter(life -> Scope.key(life.name()).equals(Scope.key(lead.apply(partNumber))))
        .findFirst();
  }

  /** States in a result what the fits take for granted. */
  public void noteIn(Result.Builder result) {
    assumptions.forEach(result::assumption);
    warnings.forEach(result::warning);
  }
}
