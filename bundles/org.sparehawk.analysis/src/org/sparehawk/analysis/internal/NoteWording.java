package org.sparehawk.analysis.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparehawk.analysis.Figures;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;

/** The one wording of each note on the state of the fleet. */
public final class NoteWording {
  private static final int MOST_DETAILED = 8;

  private NoteWording() {}

  /** A sentence for each kind of note, the gravest first. */
  public static List<String> warnings(List<Note> notes) {
    Map<Note.Kind, List<Note>> byKind =
        notes.stream()
            .collect(Collectors.groupingBy(Note::kind, TreeMap::new, Collectors.toList()));
    byKind.remove(Note.Kind.RATES_AGREE);
    return byKind.entrySet().stream()
        .map(some -> sentence(some.getKey()).replace("%s", subjects(some.getValue())))
        .toList();
  }

  /** The sentence for one note alone. */
  public static String of(Note note) {
    return sentence(note.kind()).replace("%s", subject(note));
  }

  private static String subjects(List<Note> notes) {
    int more = notes.size() - MOST_DETAILED;
    List<String> first =
        notes.stream().limit(MOST_DETAILED).map(NoteWording::subject).distinct().toList();
    boolean detailed =
        !notes.getFirst().records().isEmpty() || notes.getFirst().figures().size() > 1;
    if (more <= 0) {
      return detailed ? String.join("; ", first) : Words.list(first);
    }
    return String.join(detailed ? "; " : ", ", first)
        + (detailed ? "; and " : " and ")
        + Figures.decimals(more, 0)
        + " more";
  }

  private static String subject(Note note) {
    if (!note.records().isEmpty()) {
      return note.subject()
          + ", by "
          + Words.list(note.records().stream().map(RecordWording::located).toList());
    }
    List<Figure> figures = note.figures();
    return switch (note.kind()) {
      case FLEET_SHARED_AMONG_SITES -> number(figures.getFirst()) + " at " + note.subject();
      case RETIRED_AFTER_REPAIRS ->
          "about " + number(figures.getFirst()) + " a year of " + note.subject();
      case DEMAND_NOT_SCALED ->
          figures.stream().map(size -> number(size) + " ").collect(Collectors.joining())
              + note.subject();
      case FLEET_SIZE_SET_ASIDE, FLYING_SET_ASIDE ->
          "for %s, %s by the %s is used, and %s by the %s is set aside"
              .formatted(
                  note.subject(),
                  number(figures.getFirst()),
                  level(figures.getFirst()),
                  number(figures.getLast()),
                  level(figures.getLast()));
      case RATE_SET_ASIDE, RATES_AGREE ->
          "for %s, %s is used, and %s is set aside"
              .formatted(note.subject(), rate(figures.getFirst()), rate(figures.getLast()));
      default -> note.subject();
    };
  }

  private static String number(Figure figure) {
    return Figures.number(figure.value());
  }

  private static String level(Figure figure) {
    return figure.source() == Source.SITE ? "sites" : RecordWording.of(figure.source());
  }

  private static String rate(Figure figure) {
    return switch (figure.source()) {
      case ADOPTED_LIFE -> "the adopted life with a mean of " + number(figure) + " FH";
      case MTBUR -> "the MTBUR of " + number(figure) + " FH";
      case LIFE -> "the mean life of " + number(figure) + " FH";
      case SUPPLY_ROWS -> "the sites' demand of " + number(figure) + " a year";
      case HISTORY -> "the history of " + number(figure) + " a year";
      default -> "the demand of " + number(figure) + " a year";
    };
  }

  private static String sentence(Note.Kind kind) {
    return switch (kind) {
      case TOTALS_RUN_BACKWARDS ->
          "An aircraft's totals run backwards or differ on one day, so what rests on them is not known: %s.";
      case UNIT_IN_TWO_PLACES -> "A unit is in two places at once, so both are not known: %s.";
      case REMOVED_BEFORE_INSTALLED ->
          "A unit is removed before its installation, so it is not known whether it is fitted: %s.";
      case AGES_RUN_BACKWARDS ->
          "A unit's age since new is less than it was, or than its age since overhaul, so it is not known: %s.";
      case OTHER_UNIT_REMOVED ->
          "A removal names another unit than the records have in that place, which is then not known: %s.";
      case TOO_MANY_UNITS ->
          "More units are fitted than there is room for, so those places are not known: %s.";
      case PARENT_NOT_CLEAR ->
          "A parent serial number fits no single unit that can hold the part, so its place is not known: %s.";
      case WORK_AHEAD_OF_TOTALS ->
          "Work is recorded at more hours or cycles than the aircraft had, so it is not known when it falls due: %s.";
      case REPLACED_WITHOUT_REMOVAL ->
          "A unit is taken to have left when another took its place, though no removal is recorded: %s.";
      case ASSEMBLY_FLEW_MORE ->
          "An assembly is older than its recorded flying makes it, so the units within it are taken to have flown the difference too, unless their own ages are given: %s.";
      case FLOWN_AFTER_WITHDRAWAL ->
          "Left out as withdrawn, though flying is recorded after that day: %s. If it is back in service, take away its withdrawn date.";
      case UNKNOWN_PART ->
          "Installations name %s, which the parts table lacks, so no limit is known for those units.";
      case UNKNOWN_AIRCRAFT ->
          "Installations name %s, which the aircraft table lacks, so the units there are on no due list.";
      case UTILISATION_SET_ASIDE ->
          "The utilisation between two totals does not add up to them, and the totals are used: %s.";
      case UNDATED_TOTALS ->
          "The hours and unit ages of %s have no date, and are taken as those of the day of this study.";
      case PLANNED_FLYING ->
          "The hours, cycles or unit ages of %s are estimates: planned flying stands in for flying that is not recorded.";
      case SPREAD_FLYING ->
          "The hours or cycles of %s are estimates: recorded flying is spread evenly over its days, or over the fleet.";
      case LATER_RECORDS ->
          "Work that is recorded on %s is later than the day of this study, and is not used.";
      case NOT_YET_IN_SERVICE -> "Not counted, as not yet in service on the day of this study: %s.";
      case FLEET_SIZE_SET_ASIDE -> "The model gives two fleet sizes: %s.";
      case FLYING_SET_ASIDE ->
          "The model gives two figures for the flight hours a year of an average aircraft: %s.";
      case SITE_SHARED_AMONG_TYPES ->
          "The aircraft stated for %s are of no named type, and are shared among the types by their numbers.";
      case FLEET_SHARED_AMONG_SITES ->
          "The sites do not place the whole fleet, which is shared out as %s.";
      case NO_FLEET_SIZE ->
          "No aircraft of the type %s is known to be in service, so it adds no demand.";
      case APPLICABILITY_NOT_KNOWN ->
          "It cannot be told from its applicability and the aircraft's serial numbers where %s applies, so it is planned wherever it may.";
      case APPLIES_TO_NO_AIRCRAFT -> "No listed aircraft has the registration or serial number %s.";
      case COUNTED_FROM_NESTED_CHECK ->
          "A check counts from a larger one that is only assumed to include it, as their intervals nest: %s. State what each check includes.";
      default -> onSpares(kind);
    };
  }

  private static String onSpares(Note.Kind kind) {
    return switch (kind) {
      case RATE_SET_ASIDE -> "Figures for a part's removals disagree: %s.";
      case RATES_AGREE -> "Figures for a part's removals are within a quarter of each other: %s.";
      case DEMAND_NOT_SCALED ->
          "Yearly demands are for the model's own fleet of %s at its own flying, and are not scaled to the fleet or flying chosen here.";
      case SITES_DO_NOT_ADD_UP ->
          "The demands of %s at the sites do not add up to the part's demand per year; those of the sites are used.";
      case DEMAND_FROM_LIFE ->
          "The demand of %s is taken from the mean life, at the steady rate that a fleet of mixed ages has.";
      case DEMAND_FROM_HISTORY ->
          "The demand of %s is a forecast from the monthly history, by the method that did best in a back-test.";
      case HISTORY_OMITS_ZEROS ->
          "The history of %s has gaps and never a zero. If it lists only the months with demand, the demand used is far too high: first adopt a forecast that counts missing months as zero.";
      case HISTORY_WITHOUT_SITE ->
          "Some demand of %s names no site, and is added to that of the sites.";
      case PROGRAMME_LEFT_OUT ->
          "The limits and tasks of %s are left out of the demand, for want of the fleet size and its flying.";
      case LIMIT_NOT_IN_HOURS ->
          "A limit or task interval of %s is in cycles or calendar time, and is left out of the demand for want of the flight hours and cycles a year.";
      case RETIRED_AFTER_REPAIRS ->
          "Demand takes each replacement as new, but a repaired unit keeps its age towards its life limit. More units than are counted will therefore reach it and have to be bought: %s.";
      case COUNTED_AS_DONE_AT_ONCE ->
          "Tasks without a last-done record on %s may be overdue, and are counted as done at once.";
      case POOLED ->
          "Interchangeable and superseded numbers share their demand and stock under the one that is bought: %s.";
      case NO_DEMAND -> "No demand is given for %s; they are left out, as if they never failed.";
      case HISTORY_WITHOUT_TIMES ->
          "The history shows a demand for %s, but no repair or lead time is given, so they are left out.";
      case SCHEDULED_WITHOUT_TIMES ->
          "Limits or tasks take %s, but no repair or lead time is given, so they are left out.";
      case LEFT_INSIDE ->
          "Repairs are taken never to wait for %s. To be provisioned as a sub-item, a part needs a replacement share or a demand, and a repair or lead time.";
      case DEMAND_SHARED_AMONG_SITES ->
          "No site has a demand for %s, so the fleet's is shared as that of the other parts is, or else equally among the bases.";
      case DEMAND_WITHOUT_AIRCRAFT ->
          "%s has a demand of its own but no aircraft. That demand is added to what its bases send, and grounds nothing itself.";
      case UNEXPLAINED_BY_REPAIRS ->
          "The demand of %s is more than the repairs of the assembly above can explain; check both.";
      case MANY_SUB_ITEMS ->
          "A repair of %s takes more than one sub-item on average. The waits for them are added up, so its backorders are overstated.";
      case STOCK_WITHOUT_SITE ->
          "The stock of %s names no site, and is counted at the first top site.";
      case BOUGHT_NEW ->
          "No repair time is given for %s; each removal is bought new, in the lead time.";
      case ARRIVES_AT_ONCE ->
          "The lead time of %s is 0, so new units are taken to arrive at once, and need no stock where they arrive.";
      case NEVER_REPAIRED ->
          "The top site has a local repair share of 0 for %s, so each unit that reaches it is scrapped and bought new.";
      case DISCARDED_WITHOUT_LEAD_TIME ->
          "No lead time is given for %s; units that are discarded on schedule are replaced in the repair time.";
      case VARIANCE_OUT_OF_RANGE ->
          "The variance-to-mean ratio of %s is below 1 or above 5,000; the nearer of the two is used.";
      case NO_SHIPPING_TIME ->
          "No shipping time is given for %s; units are taken to arrive there at once, which overstates availability.";
      default -> throw new IllegalArgumentException("no wording for " + kind);
    };
  }
}
