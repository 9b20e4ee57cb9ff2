package org.sparehawk.analysis.programme.internal.basis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.Table;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.Headlines;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.Listing;
import org.sparehawk.analysis.internal.NoteWording;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.RecordWording;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.ScopeGuidance;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.demand.YearlyDemand;
import org.sparehawk.reliability.NoAnswerException;
import org.sparehawk.reliability.Progress;

/** Each planning figure with its source, and whatever was set aside. */
public final class BasisAnalysis implements Analysis {
  private static final Setting<String> SHOW =
      Setting.choice("show", "Figures shown", List.of("all", "fleet", "demand", "units"))
          .withWords("Everything", "Only the fleet", "Fleet and demand", "Fleet and units")
          .withDefault("all")
          .withHelp(
              "The fleet and its flying are always shown; to them are added the demand, or the totals and units.");

  private static final int MOST_PRINTED = 200;

  @Override
  public String id() {
    return "basis";
  }

  @Override
  public String title() {
    return "Planning basis";
  }

  @Override
  public String description() {
    return "The fleet, flying, demand and unit ages that every study uses, each with its source.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Planning.AS_OF,
        Planning.FLEET,
        Scope.HOURS_PER_YEAR,
        Planning.CYCLES_PER_YEAR,
        Scope.AIRCRAFT_TYPE,
        SHOW);
  }

  @Override
  public String report() {
    return "stock";
  }

  @Override
  public int order() {
    return 5;
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    Planning.state(model, settings, Result.builder(settings));
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    Guidance.Builder guidance =
        Guidance.builder()
            .main(Planning.AS_OF, SHOW, Scope.AIRCRAFT_TYPE, Planning.FLEET, Scope.HOURS_PER_YEAR);
    FleetGuidance.requireTypeFor(
        Planning.FLEET, ScopeGuidance.addTo(guidance, model), model, given);
    return guidance.build();
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Result.Builder result = Result.builder(settings).method("PRECEDENCE");
    FleetState state = Planning.state(model, settings, result);
    result.find(Scope.HOURS_PER_YEAR);
    if (state.modelDay().isPresent() || !model.getAircraft().isEmpty()) {
      Planning.day(state, result);
    }
    String show = result.use(SHOW);
    FleetTables tables = new FleetTables(state, result);
    tables.fleet();
    tables.headlines();
    if (show.equals("all") || show.equals("demand")) {
      demand(state, result, progress.stretch(0, 0.5));
    }
    if (show.equals("all") || show.equals("units")) {
      tables.aircraft(MOST_PRINTED);
      state.ledger().read(progress.stretch(0.5, 1));
      UnitTable units = new UnitTable(state, result);
      units.add(MOST_PRINTED);
      if (show.equals("units")) {
        result.headline(units.headline());
      }
    }
    notes(state, result);
    Planning.warn(state, result);
    result.assumption(
        "The fleet is that of the setting, or else the sites' stated aircraft, the type's fleet size or the"
            + " aircraft listed. Planned flying is that of the setting, or else the aircraft's, its site's, its"
            + " type's or its last twelve months'. A recorded total beats summed utilisation, which beats"
            + " planned flying.");
    result.assumption(
        "A part's unscheduled removals come from a life adopted from a fit, or else its yearly demand, its"
            + " MTBUR, its life or a forecast from its history. Limits and tasks add their removals, each once.");
    return ImportDoubts.of(model, ImportDoubts.PLANNING).addTo(result).build();
  }

  private static void demand(FleetState state, Result.Builder result, Progress progress)
      throws InputException {
    Table.Builder table =
        Table.builder(
            "demand",
            "Demand a year in the fleet",
            Table.Layout.ROWS,
            Columns.PART_NUMBER,
            Columns.NAME,
            Columns.number("demand_per_year", "Demand a year"),
            Columns.number("scheduled_per_year", "By limits and tasks"),
            FleetTables.SOURCE);
    Map<Part, YearlyDemand> demands;
    try {
      demands = YearlyDemand.of(state, progress);
    } catch (NoAnswerException e) {
      throw Scope.refusal(e.getMessage());
    }
    long open = 0;
    for (Part part : state.model().getParts()) {
      YearlyDemand demand = demands.get(part);
      if (demand != null) {
        table.row(
            part.getPartNumber(),
            Words.name(part),
            demand.perYear().value(),
            demand.scheduled(),
            RecordWording.of(demand.perYear().source()));
      } else if (state.families().lead(part) == part && lacksFlying(state, part)) {
        table.row(
            part.getPartNumber(),
            Words.name(part),
            null,
            null,
            "not known without the fleet size and its flying");
        open++;
      }
    }
    result.headline(
        Headlines.count("parts_with_demand", "Parts with a known demand", demands.size())
            .withNote(open == 0 ? "" : "not known for " + Figures.decimals(open, 0) + " more")
            .inAlert(open > 0));
    Listing.add(
        result,
        table.words("source", Map.of("demand_per_year", "stated demand", "mtbur", "MTBUR")).build(),
        "No part has a demand, an MTBUR, a life, a history, a limit or a task.",
        MOST_PRINTED);
    if (!demands.isEmpty() || open > 0) {
      result.finding(
          "A yearly demand is known for "
              + Words.count(demands.size(), "part")
              + (open == 0
                  ? "."
                  : ". That of "
                      + Words.count(open, "part")
                      + " is not known without the fleet size and its flying."));
    }
  }

  private static boolean lacksFlying(FleetState state, Part part) {
    return state.types().stream()
        .anyMatch(type ->
            state.fitment(type).of(part).fitted() > 0
                    && (state.rates().hasFigure(part) || state.programme(type).affects(part))
                || state.programme(type).taskParts().contains(part));
  }

  private static void notes(FleetState state, Result.Builder result) {
    Table.Builder table =
        Table.builder(
            "notes",
            "What was set aside, assumed or found in conflict",
            Table.Layout.ROWS,
            Column.text("subject", "Subject"),
            Columns.NOTE);
    List<Note> notes = state.notes().stream().sorted(Comparator.comparing(Note::kind)).toList();
    // A note without figures or records of its own says no more than the sentence of its kind.
    notes.stream()
        .filter(note -> note.figures().size() > 1 || !note.records().isEmpty())
        .forEach(note -> table.row(note.subject(), NoteWording.of(note)));
    NoteWording.warnings(
            notes.stream()
                .filter(note -> note.figures().size() <= 1 && note.records().isEmpty())
                .toList())
        .forEach(sentence -> table.row(null, sentence));
    Table listed = table.build();
    result.headline(
        Headlines.count("notes", "Notes to check", listed.rows().size())
            .withNote("set aside, assumed or in conflict"));
    Listing.add(
        result,
        listed,
        "Nothing was set aside, and no conflict was found among these figures.",
        MOST_PRINTED);
  }
}
