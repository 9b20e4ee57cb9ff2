package org.sparehawk.analysis.life.internal.imperfect;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.life.internal.Phrases;
import org.sparehawk.reliability.internal.imperfect.Catalogue;
import org.sparehawk.reliability.internal.imperfect.Catalogue.Entry;
import org.sparehawk.reliability.internal.imperfect.ModelGuide;

/** One walk through the guide. */
final class GuideStudy {
  private static final Column STUDIES = Columns.count("studies", "Studies that fit");

  private final Result.Builder result;
  private final Table.Builder steps =
      Table.builder(
              "steps",
              "The seven steps",
              Table.Layout.ROWS,
              Columns.count("step", "Step"),
              Column.text("question", "Question"),
              Column.text("answer", "Answer"),
              Columns.count("studies_left", "Studies left"))
          .words("answer", Glossary::words);
  private final Map<String, Double> left = new LinkedHashMap<>();

  GuideStudy(Result.Builder result) {
    this.result = result;
  }

  Result run() {
    result.method("SEVEN_STEPS");
    result.assumption(
        "The steps and the catalogue of 56 studies follow Knežević (2018, section 4.2.4 and Tables 2"
            + " to 7). Reading the steps as filters, and the data that each method needs, are"
            + " Sparehawk's. The catalogue has no study of repair counting.");
    if (result.use(GuideAnalysis.CATALOGUE)) {
      result.finding("The catalogue classifies " + Catalogue.ENTRIES.size() + " studies.");
      result
          .headline(
              Headline.of(
                  Columns.count("catalogued", "Studies in the catalogue"),
                  Catalogue.ENTRIES.size()))
          .headline(
              Headline.of(
                  Columns.count("policies", "Policies studied"),
                  Catalogue.ENTRIES.stream().map(Entry::policy).distinct().count()))
          .headline(commonestMethod(Catalogue.ENTRIES, Set.of(ModelGuide.Data.values())));
      return result.mainTable(models(Catalogue.ENTRIES)).table(Glossary.table(any -> true)).build();
    }
    level();
    String actions = result.use(GuideAnalysis.ACTIONS);
    steps.row(2, "Actions performed", actions, null);
    Set<String> policies = result.find(GuideAnalysis.POLICIES).orElse(Glossary.POLICIES.keySet());
    Degrees found = Degrees.of(result);
    String preventive = found.preventive();
    String corrective = found.corrective();
    Optional<Set<String>> records = result.find(GuideAnalysis.RECORDS);
    Set<String> criteria = result.find(GuideAnalysis.CRITERIA).orElse(Set.of());
    Set<ModelGuide.Data> recorded =
        Arrays.stream(ModelGuide.Data.values())
            .filter(data -> records.isEmpty() || records.get().contains(Glossary.choice(data)))
            .collect(Collectors.toSet());
    ModelGuide.Selection selection =
        ModelGuide.select(
            new ModelGuide.Organisation(
                inCatalogue(policies), preventive, corrective, recorded, inCatalogue(criteria)));
    left.put("Catalogue", (double) Catalogue.ENTRIES.size());
    filter(
        3,
        "Policies in use",
        policies.size() == Glossary.POLICIES.size() ? "all" : String.join(", ", policies),
        selection.byPolicy());
    String degrees = "preventive: " + preventive + "; corrective: " + corrective;
    steps.row(4, "Degree of maintenance", degrees, null);
    if (found.areClassical()) {
      result.headline(
          Headline.text("model", "Model to use", "A classical one")
              .withNote("nothing points to imperfect maintenance"));
      degrees(found);
      result.finding(
          "Nothing given points to imperfect maintenance, so the guide stops at step 4: use a"
              + " classical model, such as replacement by age or by block. Give --signs if there are any.");
      return result.table(steps.build()).mainTable(models(List.of())).build();
    }
    filter(5, "Matching degrees", degrees, selection.byDegree());
    filter(
        6,
        "Data recorded",
        records.map(all -> String.join(", ", all)).orElse("all"),
        selection.byData());
    filter(
        7,
        "Criteria wanted",
        criteria.isEmpty() ? "any" : String.join(", ", criteria),
        selection.byCriteria());
    headlines(selection.byCriteria(), recorded);
    degrees(found);
    conclude(selection.byCriteria());
    return result.build();
  }

  private void headlines(List<Entry> entries, Set<ModelGuide.Data> recorded) {
    String remark =
        left.entrySet().stream()
            .filter(step -> step.getValue() == 0)
            .findFirst()
            .map(step -> "none is left after " + step.getKey().toLowerCase(Locale.ROOT))
            .orElseGet(() ->
                entries.size() == 1
                    ? entries.getFirst().study()
                    : "of " + Catalogue.ENTRIES.size());
    result.headline(Headline.of(STUDIES, entries.size()).withNote(remark));
    if (!entries.isEmpty()) {
      result.headline(commonestMethod(entries, recorded));
    }
  }

  /** Of the methods whose data are recorded. */
  private static Headline commonestMethod(List<Entry> entries, Set<ModelGuide.Data> recorded) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    entries.stream()
        .flatMap(entry -> entry.methods().stream())
        .filter(method -> recorded.contains(ModelGuide.Data.neededBy(method)))
        .forEach(method -> uses.merge(method, 1, Integer::sum));
    Map.Entry<String, Integer> most =
        Collections.max(uses.entrySet(), Map.Entry.comparingByValue());
    boolean tied = Collections.frequency(uses.values(), most.getValue()) > 1;
    return Headline.text(
            "method",
            "Commonest method",
            Phrases.capital(Glossary.words(Glossary.choice(most.getKey()))))
        .withNote(
            Phrases.note(
                "in " + most.getValue() + " of " + entries.size(),
                Phrases.when(tied, "tied with another")));
  }

  private void degrees(Degrees found) {
    result
        .headline(
            Headline.text("preventive", "Preventive work", Phrases.capital(found.preventive())))
        .headline(
            Headline.text("corrective", "Corrective work", Phrases.capital(found.corrective())));
  }

  private void level() {
    int level = result.use(GuideAnalysis.LEVEL);
    steps.row(
        1,
        "Maintenance level",
        List.of("1, flight line", "2, base workshop", "3, depot").get(level - 1),
        null);
    if (level != 2) {
      result.warning(
          (level == 1
                  ? "The flight line usually keeps no record of repair times."
                  : "At the depot, logistics outweigh the repair itself.")
              + " These models suit level 2, the base workshop.");
    }
  }

  private static Set<String> inCatalogue(Set<String> choices) {
    return choices.stream().map(choice -> choice.replace('-', '_')).collect(Collectors.toSet());
  }

  private void filter(int step, String question, String answer, List<Entry> entries) {
    steps.row(step, question, answer, entries.size());
    if (entries.isEmpty() && !left.containsValue(0.0)) {
      result.finding(
          "No study is left after step %s (%s). Widen that answer."
              .formatted(step, question.toLowerCase(Locale.ROOT)));
    }
    left.put(question, (double) entries.size());
  }

  private void conclude(List<Entry> entries) {
    result.table(steps.build()).mainTable(models(entries));
    if (!entries.isEmpty()) {
      result.finding(
          "%s of the %s studies fit%s: %s."
              .formatted(
                  entries.size(),
                  Catalogue.ENTRIES.size(),
                  entries.size() == 1 ? "s" : "",
                  Words.list(entries.stream().map(Entry::study).toList())));
      Set<String> used =
          entries.stream()
              .flatMap(entry -> Stream.concat(Stream.of(entry.policy()), entry.methods().stream()))
              .map(Glossary::choice)
              .collect(Collectors.toSet());
      result.table(Glossary.table(used::contains));
      if (used.contains("alpha-beta")) {
        result.finding(
            "Sparehawk's study of repair or replacement under imperfect repair optimises a model of the (alpha, beta) family.");
      }
    }
    result.chart(
        Chart.bars(
            "Studies left after each filter",
            Chart.Axis.of("Filter"),
            Chart.Axis.of("Studies"),
            left));
  }

  private static Table models(List<Entry> entries) {
    Table.Builder table =
        Table.builder(
            "models",
            "Published models",
            Table.Layout.ROWS,
            Column.text("study", "Study"),
            Column.text("policy", "Policy"),
            Column.text("preventive", "Preventive"),
            Column.text("corrective", "Corrective"),
            Column.text("method", "Method"),
            Column.text("criteria", "Criteria"),
            Column.text("horizon", "Horizon"));
    for (Entry entry : entries) {
      table.row(
          entry.study(),
          Glossary.choice(entry.policy()),
          joined(entry.preventive()),
          joined(entry.corrective()),
          joined(entry.methods()),
          joined(entry.criteria()),
          joined(entry.horizons()));
    }
    List.of("policy", "method", "criteria").forEach(column -> table.words(column, Glossary::words));
    return table.build();
  }

  private static String joined(List<String> terms) {
    return Glossary.choice(String.join(", ", terms));
  }
}
