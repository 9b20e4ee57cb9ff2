package org.sparehawk.analysis.life.internal.replacement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.fit.FittedLife;
import org.sparehawk.analysis.life.internal.fit.FittedLives;
import org.sparehawk.analysis.life.internal.renewal.Subject;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.fit.ShapeEvidence.Pattern;
import org.sparehawk.reliability.internal.replacement.Policy;
import org.sparehawk.reliability.internal.replacement.Replacement;
import org.sparehawk.reliability.internal.replacement.Replacement.Outcome;

/** Lives fitted to a model's history, and how far advice that rests on them can be trusted. */
final class FittedSubjects {
  private static final int MOST_TOLD = 5;

  private final Result.Builder result;
  private final int count;
  private final Map<Subject, FittedLife> fits = new LinkedHashMap<>();
  private final Set<Subject> losingAtABound = new HashSet<>();

  FittedSubjects(FleetState state, Result.Builder result) throws InputException {
    this.result = result;
    result.find(Scope.HOURS_PER_YEAR);
    FittedLives all = FittedLives.of(state, result);
    Optional<String> item = result.find(Scope.ITEM);
    List<FittedLife> wanted =
        all.lives().stream()
            .filter(life -> item.isEmpty() || isOf(life, all.lead().apply(item.get())))
            .toList();
    if (wanted.isEmpty()) {
      throw Scope.refusal(
          "there are no life data or removals with hours"
              + item.map(name -> " for " + name).orElse("")
              + all.warnings().stream()
                  .filter(text -> text.startsWith(FittedLives.NOT_FITTED))
                  .map(". "::concat)
                  .findFirst()
                  .orElse(""));
    }
    count = wanted.size();
    all.noteIn(result);
    for (FittedLife fit : wanted) {
      Optional<String> name =
          Optional.of(fit.name()).filter(text -> wanted.size() > 1 || !text.equals("all"));
      if (fit.life().isPresent()) {
        String unit = fit.inHours() ? Columns.FLIGHT_HOURS : fit.unit();
        // A part's own figures are in hours, so they do not go with a life in another unit.
        fits.put(
            new Subject(name, fit.part().filter(part -> fit.inHours()), fit.life().get(), unit),
            fit);
      } else {
        String words =
            "No advice can be given"
                + name.map(text -> " for " + text).orElse("")
                + ". "
                + fit.evidence();
        if (wanted.size() == 1) {
          result.finding(words);
        }
        result.warning(words);
      }
    }
  }

  /** With --by, a part's groups are named "part, group". */
  private static boolean isOf(FittedLife life, String item) {
    return (Keys.of(life.name()) + ",").startsWith(Keys.of(item) + ",");
  }

  static boolean existIn(FleetModel model) {
    History history = model.getHistory();
    return history != null && !(history.getLifeData().isEmpty() && history.getRemovals().isEmpty());
  }

  /** The number of lives that were asked for, with those that could not be fitted. */
  int wanted() {
    return count;
  }

  List<Subject> subjects() {
    return List.copyOf(fits.keySet());
  }

  /** Whether the data are too few to say how the hazard changes with age. */
  boolean isOpen(Subject subject) {
    return fits.get(subject).pattern() == Pattern.UNKNOWN;
  }

  /** After {@link #weigh}: whether the data leave it open that changing early loses money. */
  boolean isDoubtful(Subject subject) {
    return !showsWear(subject) || losingAtABound.contains(subject);
  }

  private boolean showsWear(Subject subject) {
    return fits.get(subject).pattern() == Pattern.WEAR_OUT;
  }

  /** Rates the advice at the bounds of each fit, and gives the sentences on the evidence. */
  List<String> weigh(List<ReplaceAdvice> advice, Progress progress) {
    Table.Builder table =
        Table.builder(
            "sensitivity",
            "The advice at each bound of the fitted shape",
            advice.isEmpty() || advice.size() > 2 * MOST_TOLD
                ? Table.Layout.DATA
                : Table.Layout.ROWS,
            Subject.ITEM,
            Columns.number("shape", "Shape"),
            Columns.number("scale", "Scale"),
            Columns.number("interval", "Best age there"),
            Columns.share("saving", "Its saving"),
            Columns.share("saving_as_advised", "Saving at the advised age"));
    List<String> evidence = new ArrayList<>();
    for (ReplaceAdvice one : ReplaceAdvice.bySaving(advice)) {
      Subject subject = one.subject();
      FittedLife fit = fits.get(subject);
      List<String> savings = new ArrayList<>();
      for (Life life : fit.atShapeBounds()) {
        try {
          addBound(table, one, (Weibull) life, progress).ifPresent(savings::add);
        } catch (NoAnswerException e) {
          result.warning(
              "A bound of the life of "
                  + subject.words()
                  + " is beyond reach: "
                  + e.getMessage()
                  + ".");
        }
      }
      if (evidence.size() < MOST_TOLD) {
        evidence.add(
            subject.name().map(name -> name + ": ").orElse("")
                + fit.evidence()
                + (savings.isEmpty() ? "" : " The advised age would " + Words.list(savings) + "."));
      }
    }
    result.table(table.build());
    warn(
        advice,
        one -> one.pays() && !showsWear(one.subject()),
        "The data do not establish that %s wears out, so changing early may save nothing.");
    warn(
        advice,
        one -> showsWear(one.subject()) && losingAtABound.contains(one.subject()),
        "At a bound of the fitted shape, the advised age for %s costs more than running to failure.");
    warn(
        advice,
        one -> !one.pays() && isOpen(one.subject()),
        "The data are too few to rule out that %s wears out; ask again after more failures.");
    warn(
        advice,
        one -> one.pays() && one.best().interval().orElse(0) > fits.get(one.subject()).longest(),
        "The advised age for %s is beyond the oldest unit in the data, so it rests on the Weibull curve alone.");
    result.assumption(
        "Each life is a two-parameter Weibull fitted by maximum likelihood. At each bound of its"
            + " shape the scale is fitted again; the scale's own uncertainty is not shown.");
    return evidence;
  }

  /** Adds the row of one bound, and words what the advised age would do there. */
  private Optional<String> addBound(
      Table.Builder table, ReplaceAdvice advice, Weibull life, Progress progress) {
    progress.report(0);
    Replacement policies = advice.policies(life, progress);
    Outcome best = policies.best(Policy.AGE);
    Optional<Double> advised =
        advice.of(Policy.AGE).interval().stream()
            .mapToObj(age -> policies.saving(Policy.AGE, age))
            .findAny();
    table.row(
        advice.subject().name(),
        life.shape(),
        life.scale(),
        best.interval(),
        best.saving(),
        advised);
    if (advised.orElse(0.0) < 0 && !advice.isBound()) {
      losingAtABound.add(advice.subject());
    }
    return advised.map(saving ->
        (saving < 0 ? "cost %s more at a shape of %s" : "save %s at a shape of %s")
            .formatted(Figures.percent(Math.abs(saving), 1), Figures.number(life.shape())));
  }

  private void warn(List<ReplaceAdvice> advice, Predicate<ReplaceAdvice> test, String sentence) {
    List<String> names = advice.stream().filter(test).map(one -> one.subject().label()).toList();
    if (!names.isEmpty()) {
      result.warning(sentence.formatted((names.size() > 1 ? "each of " : "") + Words.list(names)));
    }
  }
}
