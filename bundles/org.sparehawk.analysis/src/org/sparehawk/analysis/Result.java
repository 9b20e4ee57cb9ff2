package org.sparehawk.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.model.Numbers;

/** What an analysis found, and how. Everything that shows a result shows only this. */
public final class Result {
  /** Where a setting's value came from. */
  public enum Source {
    GIVEN("chosen"),
    MODEL("from the model"),
    DEFAULT("default");

    private final String words;

    Source(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** A setting as it was used. */
  public record UsedSetting(Setting<?> setting, String text, Source source) {
    /** The value as people read it, with its unit. */
    public String display() {
      String value =
          switch (setting.parse(text)) {
            case Boolean flag -> flag ? "yes" : "no";
            case Double level when setting.type() == Setting.Type.PROBABILITY ->
                Figures.level(level);
            case Object any when setting.type() == Setting.Type.TEXT -> text;
            case Number number -> Figures.exact(number.doubleValue());
            case List<?> list ->
                list.stream()
                    .map(n -> n instanceof Double number ? Figures.exact(number) : "")
                    .collect(Collectors.joining("; "));
            default -> text;
          };
      return (value + " " + setting.unit()).strip();
    }
  }

  /** Collects a result, and notes each setting as the analysis reads it. */
  public static final class Builder {
    private final Settings settings;
    private final Map<String, UsedSetting> used = new HashMap<>();
    private final List<Headline> headlines = new ArrayList<>();
    private final List<Diagram> diagrams = new ArrayList<>();
    private final List<String> findings = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final Map<Chart, Picker> pickers = new IdentityHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final List<Piece> outline = new ArrayList<>();
    private final List<Drill> drills = new ArrayList<>();
    private Optional<Proposal> proposal = Optional.empty();
    private Optional<Chart> mainChart = Optional.empty();
    private String method = "";
    private String methodInWords = "";
    private String mainTable = "";

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /** The value of a setting that has a default. */
    public <T> T use(Setting<T> setting) {
      return find(setting).orElseThrow();
    }

    /** The value of a setting, if it is given or has a default. */
    public <T> Optional<T> find(Setting<T> setting) {
      Source source = settings.isChosen(setting) ? Source.GIVEN : Source.DEFAULT;
      settings.text(setting).ifPresent(text -> note(setting, text, source));
      return settings.find(setting);
    }

    /** The given value of a setting, or else the model's, or else the setting's default. */
    public <T extends Number> Optional<T> find(Setting<T> setting, Optional<T> inModel) {
      if (settings.has(setting) || inModel.isEmpty()) {
        return find(setting);
      }
      note(setting, Numbers.plain(inModel.get().doubleValue()), Source.MODEL);
      return inModel;
    }

    /** Records a value that the analysis worked out for a setting. */
    public Builder note(Setting<?> setting, String text, Source source) {
      used.put(setting.name(), new UsedSetting(setting, text, source));
      return this;
    }

    /** The name of the method, as a user would select it. */
    public Builder method(String name) {
      method = name;
      return this;
    }

    /**
     * Likewise, with its name for people where neither the code nor a setting's choice tells it.
     */
    public Builder method(String name, String words) {
      methodInWords = words;
      return method(name);
    }

    /** One of the three or four figures with which the result opens; the answer comes first. */
    public Builder headline(Headline figure) {
      headlines.add(figure);
      return this;
    }

    /** A plain sentence or two for the summary. */
    public Builder finding(String sentence) {
      findings.add(sentence);
      return this;
    }

    /** A paragraph on the method or on what it assumes. */
    public Builder assumption(String paragraph) {
      assumptions.add(paragraph);
      return this;
    }

    public Builder warning(String sentence) {
      warnings.add(sentence);
      return this;
    }

    public Builder table(Table table) {
      tables.add(table);
      outline.add(table);
      return this;
    }

    /** Starts a section of a long result; pieces are then printed in the order of adding. */
    public Builder heading(String title) {
      outline.add(new Piece.Heading(title));
      return this;
    }

    /** Running text of a section, such as why it has no table. */
    public Builder paragraph(String text) {
      outline.add(new Piece.Paragraph(text));
      return this;
    }

    /** Lets a row of one table lead to the records behind it. */
    public Builder drill(Drill drill) {
      drills.add(drill);
      return this;
    }

    /** Offers a change to the model, which the user can adopt. */
    public Builder proposal(Proposal offered) {
      proposal = Optional.of(offered);
      return this;
    }

    /** Adds the table that CSV output holds; without one, that is the first table. */
    public Builder mainTable(Table table) {
      mainTable = table.name();
      return table(table);
    }

    /** Adds a chart, unless it has nothing to draw. */
    public Builder chart(Chart chart) {
      if (!chart.series().isEmpty()) {
        charts.add(chart);
        outline.add(chart);
      }
      return this;
    }

    /** Adds a chart whose first series has points that can be picked. */
    public Builder chart(Chart chart, Picker picker) {
      pickers.put(chart, picker);
      return chart(chart);
    }

    /** Marks a chart that has been added as the one with which the result opens. */
    public Builder leadWith(Chart chart) {
      mainChart = Optional.of(chart).filter(charts::contains);
      return this;
    }

    public Builder diagram(Diagram diagram) {
      diagrams.add(diagram);
      return this;
    }

    public Result build() {
      for (Setting<?> setting : settings.declared()) {
        if (settings.isChosen(setting) && !used.containsKey(setting.name())) {
          warning("The setting " + setting.name() + " has no effect here.");
        }
      }
      return new Result(this);
    }
  }

  private final String method;
  private final String methodInWords;
  private final String mainTable;
  private final List<Headline> headlines;
  private final List<Diagram> diagrams;
  private final Optional<Chart> mainChart;
  private final List<String> findings;
  private final List<Table> tables;
  private final List<Chart> charts;
  private final Map<Chart, Picker> pickers;
  private final List<String> warnings;
  private final List<String> assumptions;
  private final List<UsedSetting> settings;

  private final List<Piece> outline;
  private final List<Drill> drills;
  private final Optional<Proposal> proposal;

  private Result(Builder from) {
    headlines = List.copyOf(from.headlines);
    diagrams = List.copyOf(from.diagrams);
    mainChart = from.mainChart;
    outline = List.copyOf(from.outline);
    drills = List.copyOf(from.drills);
    proposal = from.proposal;
    method = from.method;
    methodInWords = from.methodInWords;
    mainTable = from.mainTable;
    findings = List.copyOf(from.findings);
    tables = List.copyOf(from.tables);
    charts = List.copyOf(from.charts);
    pickers = new IdentityHashMap<>(from.pickers);
    warnings = List.copyOf(from.warnings);
    assumptions = List.copyOf(from.assumptions);
    settings =
        from.settings.declared().stream()
            .map(Setting::name)
            .filter(from.used::containsKey)
            .map(from.used::get)
            .toList();
  }

  public static Builder builder(Settings settings) {
    return new Builder(settings);
  }

  public String method() {
    return method;
  }

  /** The method as people read it. */
  public String methodInWords() {
    if (!methodInWords.isEmpty()) {
      return methodInWords;
    }
    String code = method.toLowerCase(Locale.ROOT).replace('_', '-');
    return settings.stream()
        .filter(used -> used.setting().choices().contains(code))
        .findFirst()
        .map(used -> used.setting().words(code))
        .orElse(code.replace('-', ' '));
  }

  public List<Headline> headlines() {
    return headlines;
  }

  public List<String> findings() {
    return findings;
  }

  public List<Table> tables() {
    return tables;
  }

  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  public Optional<Table> mainTable() {
    return table(mainTable).or(() -> tables.stream().findFirst());
  }

  public List<Chart> charts() {
    return charts;
  }

  /** The chart that was marked, or else the first whose points can be picked, or else the first. */
  public Optional<Chart> mainChart() {
    return mainChart
        .or(() -> charts.stream().filter(pickers::containsKey).findFirst())
        .or(() -> charts.stream().findFirst());
  }

  /** They are no part of the {@link #outline}, whose kinds of piece are fixed. */
  public List<Diagram> diagrams() {
    return diagrams;
  }

  public Optional<Picker> picker(Chart chart) {
    return Optional.ofNullable(pickers.get(chart));
  }

  /** The headings, paragraphs, tables and charts, in the order in which they were added. */
  public List<Piece> outline() {
    return outline;
  }

  public List<Drill> drills() {
    return drills;
  }

  public Optional<Proposal> proposal() {
    return proposal;
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<String> assumptions() {
    return assumptions;
  }

  /**
   * The findings, warnings, method and settings as a table, to go with exported tables.
   *
   * @param allWarnings the result's own, and any about its input
   */
  public Table about(List<String> allWarnings) {
    Table.Builder table =
        Table.builder(
            "about",
            "About this result",
            Table.Layout.ROWS,
            Column.text("topic", "Topic"),
            Column.text("text", "Text"));
    findings.forEach(text -> table.row("finding", text));
    allWarnings.forEach(text -> table.row("warning", text));
    table.row("method", method);
    settings.forEach(used -> table.row("setting", used.setting().name() + " = " + used.display()));
    assumptions.forEach(text -> table.row("assumption", text));
    return table.build();
  }

  public List<UsedSetting> settings() {
    return settings;
  }
}
