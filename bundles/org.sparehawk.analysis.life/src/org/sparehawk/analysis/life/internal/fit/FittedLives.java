package org.sparehawk.analysis.life.internal.fit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.lives.UnitLife;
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
 * @param removals those that were read for the lives
 * @param survivors the fitted units whose ages the ledger gives
 * @param lead gives the number under which a part's history is counted
 */
public record FittedLives(
    List<FittedLife> lives,
    List<String> assumptions,
    List<String> warnings,
    List<Removal> removals,
    List<Survivor> survivors,
    UnaryOperator<String> lead) {
  /** A unit that still flies, with its hours at the end of a day. */
  public record Survivor(String partNumber, String aircraft, UnitLife life, LocalDate day) {}

  /** Which table is read, by which columns it is split, and which of its groups is kept. */
  private record Choice(Optional<String> data, List<String> by, Optional<String> group) {}

  /** Of the two-sided bounds on the shape. */
  public static final double CONFIDENCE = 0.9;

  /** Begins the warning about parts whose ages cannot be true. */
  public static final String NOT_FITTED = "Not fitted: ";

  /**
   * One life for each table of lives, or each part in it, and for each wanted part whose removals
   * give hours. The state gives the day and the type, and gets the notes, of which the caller
   * warns.
   *
   * @param wanted which part numbers to fit to removals, by {@link Keys#of}
   */
  public static FittedLives of(FleetState state, Predicate<String> wanted) throws InputException {
    Choice all = new Choice(Optional.empty(), List.of(), Optional.empty());
    return of(state, wanted, all, CONFIDENCE, Optional.empty(), state.overrides().day().isEmpty());
  }

  /**
   * The same for all parts, by the settings DATA, BY, GROUP, CONFIDENCE and SINCE, which it notes
   * as used.
   */
  public static FittedLives of(FleetState state, Result.Builder result) throws InputException {
    return of(
        state,
        any -> true,
        new Choice(
            result.find(FitSettings.DATA),
            result.find(FitSettings.BY).orElse(List.of()),
            result.find(FitSettings.GROUP)),
        result.use(FitSettings.CONFIDENCE),
        result.find(FitSettings.SINCE),
        true);
  }

  private static FittedLives of(
      FleetState state,
      Predicate<String> wanted,
      Choice choice,
      double confidence,
      Optional<YearMonth> since,
      boolean namesLaterRemovals)
      throws InputException {
    PartFamilies families = state.families();
    List<String> by = choice.by();
    LifeSources sources = LifeSources.ofSeparateLives(state.model(), choice.data());
    if (choice.data().isPresent() && sources.isEmpty()) {
      List<String> names =
          LifeSources.ofSeparateLives(state.model(), Optional.empty()).names().stream()
              .map(Guidance.Offer::text)
              .toList();
      throw Scope.refusal(
          "there are no separate lives in \""
              + choice.data().get()
              + "\""
              + (names.isEmpty() ? "" : "; the input has " + Words.list(names)));
    }
    List<LifeData> tables =
        state.history().getLifeData().stream()
            .filter(table -> !table.isCumulative() && LifeSources.isNamed(table, choice.data()))
            .toList();
    List<LifeGroup> groups = new ArrayList<>();
    for (LifeData table : tables) {
      groups.addAll(LifeGroups.of(table, by, tables.size() > 1, families));
    }
    List<String> assumptions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Removal> read = new ArrayList<>();
    List<Survivor> survivors = List.of();
    if (sources.hasRemovals()) {
      RemovalLives removals = new RemovalLives(state, wanted, since, Progress.NONE);
      RemovalWording wording = removals.wording();
      if (!removals.parts().isEmpty() || wording.impossible().isPresent()) {
        List<LifeData> repeated =
            tables.stream()
                .filter(table -> LifeGroups.isRepeatedBy(table, removals.table(), families))
                .toList();
        groups.removeIf(group -> repeated.contains(group.table()));
        LifeGroups.of(removals.table(), by, false, families)
            .forEach(group -> groups.add(removals.marked(group)));
        assumptions.addAll(wording.assumptions());
        warnings.addAll(wording.warnings());
        if (namesLaterRemovals) {
          wording.later().ifPresent(warnings::add);
        }
        removals.parts().values().forEach(part -> read.addAll(part.records().removals()));
        survivors = removals.survivors();
      }
    }
    return new FittedLives(
        fit(state.model(), LifeGroups.named(groups, choice.group()), confidence),
        assumptions,
        warnings,
        read,
        survivors,
        families::leadNumber);
  }

  private static List<FittedLife> fit(FleetModel model, List<LifeGroup> groups, double confidence) {
    Map<String, Part> parts = Adoption.parts(model);
    return groups.stream()
        .map(group -> fit(group, group.partNumber().map(Keys::of).map(parts::get), confidence))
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
        .filter(life -> Keys.of(life.name()).equals(Keys.of(lead.apply(partNumber))))
        .findFirst();
  }

  /** States in a result what the fits take for granted. */
  public void noteIn(Result.Builder result) {
    assumptions.forEach(result::assumption);
    warnings.forEach(result::warning);
  }
}
