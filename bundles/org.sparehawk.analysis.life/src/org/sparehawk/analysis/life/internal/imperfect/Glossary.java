package org.sparehawk.analysis.life.internal.imperfect;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;
import org.sparehawk.reliability.internal.imperfect.ModelGuide;

/** The catalogue's terms, as options spell them, and what they mean. */
final class Glossary {
  static final Map<String, String> POLICIES =
      terms(
          """
          age-dependent: Work is done at an age since renewal, or at a failure before it
          periodic: Work is done at fixed intervals, whatever has failed between them
          failure-limit: Work is done when the hazard or the reliability reaches a limit
          sequential: Intervals are unequal, usually shrinking, and end in a replacement
          repair-limit: A unit is replaced if its repair would cost or take too much
          repair-counting: A unit is replaced at its k-th failure, or a set time before it
          multi-component: Several parts are worked on as a group, or when another gives the chance
          """);

  static final Map<String, String> SIGNS =
      terms(
          """
          used-parts: Overhauled, cannibalised or time-expired parts are fitted
          recurring-repairs: The same faults are repaired again and again
          faults-after-overhaul: Faults appear soon after an overhaul
          intervals-assume-new: Intervals assume that maintenance makes a unit as good as new
          """);
  static final List<String> RECORDS =
      Arrays.stream(ModelGuide.Data.values()).map(Glossary::choice).toList();
  static final List<String> CRITERIA =
      List.of("cost-rate", "total-cost", "availability", "reliability");

  private static final Map<String, String> METHODS =
      terms(
          """
          pq: An action is perfect with chance p, and otherwise minimal
          pq-t: As pq, with a chance that depends on age
          improvement-factor: An action takes a fixed share or amount off the age or the hazard
          virtual-age: A repair undoes a share of the last life (Kijima I) or of all age (Kijima II)
          shock: Damage builds up to a limit, and preventive work removes a share of it
          alpha-beta: Each repair scales the next life by alpha and the next repair time by beta
          multiple-pq: As pq, for several parts that depend on each other
          multiple-pq-t: As multiple-pq, with chances that depend on age
          """);

  private static final Map<String, String> DEGREES =
      terms(
          """
          perfect: The unit is as good as new
          imperfect: The unit is better than before it, but not as new
          minimal: The unit works, with the hazard it had before
          worse: The unit works, with a higher hazard than before
          worst: The work itself causes a failure
          """);

  private Glossary() {}

  private static Map<String, String> terms(String lines) {
    Map<String, String> terms = new LinkedHashMap<>();
    lines.lines().map(line -> line.split(": ", 2)).forEach(pair -> terms.put(pair[0], pair[1]));
    return Collections.unmodifiableMap(terms);
  }

  /** A constant or a word of the catalogue, as an option spells it. */
  static String choice(Object term) {
    return term.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A text with terms, as the literature writes them. */
  static String words(String text) {
    return text.replace("pq-t", "(p(t), q(t))")
        .replace("pq", "(p, q)")
        .replace("alpha-beta", "(alpha, beta)")
        .replaceAll("(?<!\\bage|multi)-|-(?=or)", " ");
  }

  static Table table(Predicate<String> wanted) {
    Table.Builder table =
        Table.builder(
            "terms",
            "Terms",
            Table.Layout.ROWS,
            Column.text("kind", "Kind"),
            Column.text("term", "Term"),
            Column.text("meaning", "Meaning"));
    BiConsumer<String, Map<String, String>> add =
        (kind, terms) ->
            terms.keySet().stream()
                .filter(wanted)
                .forEach(term -> table.row(kind, term, terms.get(term)));
    add.accept("policy", POLICIES);
    add.accept("degree", DEGREES);
    add.accept("method", METHODS);
    return table
        .words("term", Glossary::words)
        .words("meaning", text -> text.startsWith("As ") ? words(text) : text)
        .build();
  }
}
