package org.sparehawk.analysis.life.internal.renewal;

import static org.sparehawk.analysis.life.internal.Phrases.note;
import static org.sparehawk.analysis.life.internal.Phrases.when;

import java.util.List;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.reliability.CountDistribution;

/**
 * The replacements of one position up to a time.
 *
 * @param expected NaN if there is no answer
 */
record RenewalOutcome(
    Subject subject, double time, double expected, Optional<CountDistribution> count) {
  /** The one with more replacements; an earlier one in a tie. */
  RenewalOutcome orIfMore(RenewalOutcome earlier) {
    return expected > earlier.expected() || Double.isNaN(earlier.expected()) ? this : earlier;
  }

  /**
   * @param studied the number of lives of which this has the most replacements
   * @param limited whether a limit takes the part off, which the figures ignore
   */
  List<Headline> headlines(int studied, boolean limited) {
    String whose = when(studied > 1, subject.label());
    String span = "in " + PartData.figure(time) + " " + subject.unit();
    String unknown = when(count.isEmpty(), "see the warnings");
    return List.of(
        Headline.of(Columns.number("expected_renewals", "Replacements expected"), expected)
            .withNote(
                note(
                    when(studied > 1, whose + ", the most of " + Words.count(studied, "part")),
                    "at one position " + span,
                    when(limited, "its limit is ignored"))),
        Headline.of(
                Columns.count("at_most_95", "At most"),
                count.map(n -> (double) n.quantile(0.95)).orElse(Double.NaN))
            .withNote(note(whose, "with 95% certainty", unknown)),
        Headline.of(
                Columns.share("none", "Chance of none"),
                count.map(n -> n.probability(0)).orElse(Double.NaN))
            .withNote(note(whose, span, unknown)),
        Headline.of(
                new Column(
                    "mean_life",
                    "Mean life",
                    PartData.kindOf(subject.life().mean()),
                    subject.unit()),
                subject.life().mean())
            .withNote(note(whose, "between replacements in the long run")));
  }
}
