package org.sparehawk.planning.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;

/**
 * A conflict, gap or assumption that was met in working out the state of the fleet.
 *
 * @param subject the name of the type, site, aircraft, task, part or unit
 * @param figures the one that is used, and then any that is set aside
 * @param records those that contradict each other
 */
public record Note(Kind kind, String subject, List<Figure> figures, List<EObject> records) {
  /** In the order in which they are told, the gravest first. */
  public enum Kind {
    TOTALS_RUN_BACKWARDS,
    UNIT_IN_TWO_PLACES,
    REMOVED_BEFORE_INSTALLED,
    AGES_RUN_BACKWARDS,
    OTHER_UNIT_REMOVED,
    TOO_MANY_UNITS,
    PARENT_NOT_CLEAR,
    WORK_AHEAD_OF_TOTALS,
    REPLACED_WITHOUT_REMOVAL,
    ASSEMBLY_FLEW_MORE,
    FLOWN_AFTER_WITHDRAWAL,
    UNKNOWN_PART,
    UNKNOWN_AIRCRAFT,
    UTILISATION_SET_ASIDE,
    UNDATED_TOTALS,
    PLANNED_FLYING,
    SPREAD_FLYING,
    LATER_RECORDS,

    NOT_YET_IN_SERVICE,
    FLEET_SIZE_SET_ASIDE,
    FLYING_SET_ASIDE,
    SITE_SHARED_AMONG_TYPES,
    FLEET_SHARED_AMONG_SITES,
    NO_FLEET_SIZE,

    APPLICABILITY_NOT_KNOWN,
    APPLIES_TO_NO_AIRCRAFT,
    COUNTED_FROM_NESTED_CHECK,

    RATE_SET_ASIDE,
    /** Two figures for a part are within a quarter of each other, which needs no warning. */
    RATES_AGREE,
    DEMAND_NOT_SCALED,
    SITES_DO_NOT_ADD_UP,
    DEMAND_FROM_LIFE,
    DEMAND_FROM_HISTORY,
    HISTORY_OMITS_ZEROS,
    HISTORY_WITHOUT_SITE,
    PROGRAMME_LEFT_OUT,
    LIMIT_NOT_IN_HOURS,
    RETIRED_AFTER_REPAIRS,
    COUNTED_AS_DONE_AT_ONCE,
    POOLED,

    NO_DEMAND,
    HISTORY_WITHOUT_TIMES,
    SCHEDULED_WITHOUT_TIMES,
    LEFT_INSIDE,
    DEMAND_SHARED_AMONG_SITES,
    DEMAND_WITHOUT_AIRCRAFT,
    UNEXPLAINED_BY_REPAIRS,
    MANY_SUB_ITEMS,
    STOCK_WITHOUT_SITE,
    BOUGHT_NEW,
    ARRIVES_AT_ONCE,
    NEVER_REPAIRED,
    DISCARDED_WITHOUT_LEAD_TIME,
    VARIANCE_OUT_OF_RANGE,
    NO_SHIPPING_TIME
  }

  public static Note of(Kind kind, String subject, Figure... figures) {
    return new Note(kind, subject, List.of(figures), List.of());
  }

  public static Note of(Kind kind, Assembly subject, Figure... figures) {
    return of(kind, Structure.label(subject), figures);
  }

  public static Note between(Kind kind, String subject, EObject... records) {
    return new Note(kind, subject, List.of(), Stream.of(records).distinct().toList());
  }
}
