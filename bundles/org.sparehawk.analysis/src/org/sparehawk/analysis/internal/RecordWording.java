package org.sparehawk.analysis.internal;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LastDone;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.Source;

/** The records and sources behind the state of the fleet, as people read them. */
public final class RecordWording {
  private RecordWording() {}

  public static String of(Source source) {
    return switch (source) {
      case OPTION -> "setting";
      case AIRCRAFT -> "aircraft";
      case SITE -> "site";
      case TYPE -> "aircraft type";
      case LISTED_AIRCRAFT -> "listed aircraft";
      case LAST_TWELVE_MONTHS -> "last twelve months";
      case HOURS_A_CYCLE -> "hours a cycle";
      case ADOPTED_LIFE -> "adopted life";
      case STATED_DEMAND -> "demand_per_year";
      case SUPPLY_ROWS -> "supply rows";
      case MTBUR -> "mtbur";
      case LIFE -> "life";
      case HISTORY -> "history";
      case PROGRAMME -> "limits and tasks";
      case REPAIRS -> "repairs of its assembly";
    };
  }

  /** What hours and cycles rest on. One of them that is simply not recorded is not spoken of. */
  public static String of(Amount hours, Amount cycles) {
    return of(
        Stream.of(hours.evidence(), cycles.evidence())
            .filter(evidence -> evidence != Evidence.INCOMPLETE)
            .reduce(Evidence::weaker)
            .orElse(Evidence.INCOMPLETE));
  }

  public static String of(Evidence evidence) {
    return switch (evidence) {
      case READING -> "readings";
      case UTILISATION -> "utilisation";
      case SPREAD -> "flying spread evenly";
      case PLANNED -> "planned flying";
      case INCOMPLETE -> "not known";
      case DISPUTED -> "not known: records disagree";
    };
  }

  /** "the removal of 2025-12-10 from A1 (removals.csv, row 2)". */
  public static String located(EObject record) {
    Place found = Origins.placeOf(record, record.eClass().getEAllStructuralFeatures().getFirst());
    // The author's folders are nothing for a report's readers.
    Place place =
        new Place(found.file().replaceFirst(".*[/\\\\]", ""), found.sheet(), found.row(), "");
    return of(record) + (place.row() > 0 ? " (" + place + ")" : "");
  }

  /** "the removal of 2025-12-10 from A1". */
  public static String of(EObject record) {
    return switch (record) {
      case Removal row ->
          "the removal" + with(" of ", row.getDate()) + with(" from ", row.getAircraft());
      case Installation row ->
          "the installation"
              + with(" of ", row.getSerialNumber())
              + with(" on ", row.getDate())
              + (row.getParentSerial() == null
                  ? with(" on ", row.getAircraft())
                  : with(" in ", row.getParentSerial()));
      case InstalledUnit unit ->
          "the age listed"
              + with(" for ", unit.getSerialNumber())
              + with(" on ", ((Aircraft) unit.eContainer()).getRegistration())
              + with(" as of ", unit.getAsOf());
      case Aircraft aircraft -> "the totals" + with(" of ", aircraft.getAsOf());
      case Reading reading -> "the totals" + with(" of ", reading.getDate());
      case Utilisation row ->
          "the utilisation" + with(" of ", row.getDay() == null ? row.getMonth() : row.getDay());
      case LastDone done ->
          "the last-done record of "
              + (done.getTask() == null ? done.getCheck().getName() : done.getTask().getCode());
      default -> "a record";
    };
  }

  private static String with(String word, @Nullable Object value) {
    return value == null ? "" : word + value;
  }
}
