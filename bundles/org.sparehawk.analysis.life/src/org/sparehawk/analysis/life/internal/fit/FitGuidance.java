package org.sparehawk.analysis.life.internal.fit;

import static org.sparehawk.analysis.life.internal.fit.FitSettings.BOUNDS;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.BY;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.CONFIDENCE;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.COVARIATES;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.CURVES;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.DATA;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.DIST;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.GROUP;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.METHOD;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.MODE;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.PART;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.REPAIRABLE;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.RESAMPLES;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.SEED;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.SHAPE;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.SINCE;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.STRENGTH;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.STRESS;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.SYSTEM;
import static org.sparehawk.analysis.life.internal.fit.FitSettings.TIMES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.reliability.internal.fit.Family;

/** Guides the form of the life-data analysis. */
final class FitGuidance {
  private final FleetModel model;
  private final Settings given;
  private final LifeSources sources;
  private final Guidance.Builder guidance = Guidance.builder();

  private FitGuidance(FleetModel model, Settings given) {
    this.model = model;
    this.given = given;
    sources = LifeSources.named(model, given.find(DATA));
  }

  static Guidance of(FleetModel model, Settings given) {
    return new FitGuidance(model, given).build();
  }

  private Guidance build() {
    guidance.editor(STRESS, Guidance.Editor.LIFE).editor(STRENGTH, Guidance.Editor.LIFE);
    if (given.has(STRENGTH)) {
      FitSettings.ALL.forEach(
          setting -> guidance.idle("It applies to a fit, while no strength is given.", setting));
      return guidance.required(STRESS, "A strength is compared with it.").main(STRENGTH).build();
    }
    guidance.main(DATA, PART, BY, DIST, CONFIDENCE).offer(DIST, families());
    data();
    fits();
    return guidance.build();
  }

  private static List<Guidance.Offer> families() {
    return Stream.concat(
            Stream.of(new Guidance.Offer("all", "Compare all, with Weibull first")),
            Stream.of(Family.values())
                .map(one -> new Guidance.Offer(one.key(), Phrases.capital(one.words()))))
        .toList();
  }

  private void data() {
    List<Guidance.Offer> names = LifeSources.named(model, Optional.empty()).names();
    guidance.offer(DATA, names);
    if (names.size() < 2 && !given.has(DATA)) {
      guidance.idle("It applies to a model with several sets of life data.", DATA);
    }
    List<Guidance.Offer> parts = new ArrayList<>(sources.parts());
    if (sources.lacksPartNumbers()) {
      parts.addAll(Offers.parts(model, any -> true));
    }
    guidance.offer(
        PART, Offers.of(parts.stream(), Guidance.Offer::text, Guidance.Offer::description));
    List<Guidance.Offer> columns = sources.columns();
    Stream.of(BY, MODE, COVARIATES, SYSTEM).forEach(setting -> guidance.offer(setting, columns));
    if (columns.isEmpty()) {
      guidance.idle("The data have no column to group by.", BY, MODE, COVARIATES, SYSTEM);
    }
    groups();
    if (!sources.hasRemovals()) {
      guidance.idle(
          "It applies to lives from the removal history.",
          SINCE,
          Planning.AS_OF,
          Scope.HOURS_PER_YEAR);
    }
  }

  private void groups() {
    List<LifeGroup> groups = sources.groups(given.find(BY).orElse(List.of()), given.find(MODE));
    Optional<String> part = given.find(PART).map(new PartFamilies(model)::leadNumber);
    guidance.offer(
        GROUP,
        Offers.of(
            part.map(number -> LifeGroups.ofPart(groups, number)).orElse(groups).stream(),
            LifeGroup::name,
            any -> ""));
    if (given.has(BY) || given.has(MODE)) {
      guidance.main(GROUP);
    }
  }

  private void fits() {
    boolean impliesRepairs = given.has(SYSTEM) || given.has(TIMES);
    boolean onlySuccessive =
        !sources.isEmpty()
            && !sources.hasRemovals()
            && sources.tables().stream().allMatch(LifeData::isCumulative);
    if (impliesRepairs || onlySuccessive) {
      guidance.idle("The rows are read as successive failures already.", REPAIRABLE);
    }
    if (impliesRepairs || onlySuccessive || given.find(REPAIRABLE).orElseThrow()) {
      guidance.main(TIMES);
      if (!sources.columns().isEmpty()) {
        guidance.main(SYSTEM);
      }
      if (!impliesRepairs && !onlySuccessive) {
        guidance.main(REPAIRABLE);
      }
      guidance.idle(
          "It applies to separate lives, not to the successive failures of repairable systems.",
          DIST,
          METHOD,
          SHAPE,
          BOUNDS,
          COVARIATES,
          STRESS,
          FitCalculator.RELIABILITY_AT,
          FitCalculator.PRESENT_AGE,
          FitCalculator.B_LIFE,
          RESAMPLES,
          SEED,
          CURVES);
    } else {
      separateLives();
    }
  }

  private void separateLives() {
    if (!given.has(FitCalculator.RELIABILITY_AT)) {
      guidance.idle("It applies once a reliability is asked for.", FitCalculator.PRESENT_AGE);
    }
    if (!given.find(METHOD).orElseThrow().equals(FitSettings.MLE)) {
      guidance.idle("It applies to maximum likelihood.", SHAPE, BOUNDS, RESAMPLES, SEED);
    } else if (given.find(DIST).filter(all -> !all.contains(Family.WEIBULL)).isPresent()) {
      guidance.idle("It applies to the Weibull distribution.", SHAPE);
    } else if (given.has(SHAPE)) {
      guidance.idle("With a known shape, the scale is fitted by maximum likelihood.", METHOD);
    }
    if (given.find(RESAMPLES).equals(Optional.of(0))) {
      guidance.idle("It applies to resamples.", SEED);
    }
    long rows = sources.tables().stream().mapToLong(table -> table.getRecords().size()).sum();
    // Each failure mode has all the rows again, and removals bring the units that still fly.
    if (rows <= FitPlan.MOST_ROWS_FOR_CURVES && !given.has(MODE) && !sources.hasRemovals()) {
      guidance.idle("Data of this size always get their curves.", CURVES);
    }
  }
}
