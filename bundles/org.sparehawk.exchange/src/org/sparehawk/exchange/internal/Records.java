package org.sparehawk.exchange.internal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.CorrectiveAction;
import org.sparehawk.model.fleet.Event;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.Removal;
import org.sparehawk.model.fleet.Utilisation;

/** What identifies the records of the history. */
final class Records {
  private static final List<Ledger.Identity> INSTALLATION =
      List.of(
          record ->
              values(
                  record,
                  Literals.INSTALLATION__DATE,
                  Literals.INSTALLATION__AIRCRAFT,
                  Literals.INSTALLATION__PART_NUMBER,
                  Literals.INSTALLATION__SERIAL_NUMBER,
                  Literals.INSTALLATION__POSITION,
                  Literals.INSTALLATION__PARENT_SERIAL),
          record ->
              filled(
                  record,
                  Literals.INSTALLATION__DATE,
                  Literals.INSTALLATION__PART_NUMBER,
                  Literals.INSTALLATION__SERIAL_NUMBER));

  private Records() {}

  /**
   * The ways in which a changed record is known again, the surest first. A reference alone does not
   * do for events and removals, as two exports may each number their rows from 1.
   */
  static List<Ledger.Identity> identities(EClass type) {
    if (type == Literals.UTILISATION) {
      return List.of(record ->
          values(
              record,
              Literals.UTILISATION__MONTH,
              Literals.UTILISATION__DAY,
              Literals.UTILISATION__AIRCRAFT));
    } else if (type == Literals.INSTALLATION) {
      return INSTALLATION;
    } else if (type == Literals.EVENT) {
      return List.of(
          record ->
              filled(record, Literals.EVENT__REFERENCE, Literals.EVENT__TYPE, Literals.EVENT__DATE),
          record ->
              filled(
                  record,
                  Literals.EVENT__REFERENCE,
                  Literals.EVENT__TYPE,
                  Literals.EVENT__AIRCRAFT),
          record ->
              filled(
                  record,
                  Literals.EVENT__REFERENCE,
                  Literals.EVENT__DATE,
                  Literals.EVENT__AIRCRAFT,
                  Literals.EVENT__DESCRIPTION),
          record ->
              values(
                  record,
                  Literals.EVENT__REFERENCE,
                  Literals.EVENT__DATE,
                  Literals.EVENT__AIRCRAFT,
                  Literals.EVENT__TYPE,
                  Literals.EVENT__ATA),
          record ->
              record.eIsSet(Literals.EVENT__REFERENCE)
                  ? List.of()
                  : filled(
                      record,
                      Literals.EVENT__DATE,
                      Literals.EVENT__AIRCRAFT,
                      Literals.EVENT__TYPE,
                      Literals.EVENT__DESCRIPTION));
    } else if (type == Literals.REMOVAL) {
      return List.of(
          record -> filled(record, Literals.REMOVAL__REFERENCE, Literals.REMOVAL__PART_NUMBER),
          record -> filled(record, Literals.REMOVAL__REFERENCE, Literals.REMOVAL__SERIAL_NUMBER),
          record ->
              filled(
                  record,
                  Literals.REMOVAL__DATE,
                  Literals.REMOVAL__PART_NUMBER,
                  Literals.REMOVAL__SERIAL_NUMBER),
          record ->
              !record.eIsSet(Literals.REMOVAL__DATE)
                  ? List.of()
                  : values(
                      record,
                      Literals.REMOVAL__REFERENCE,
                      Literals.REMOVAL__DATE,
                      Literals.REMOVAL__AIRCRAFT,
                      Literals.REMOVAL__PART_NUMBER,
                      Literals.REMOVAL__SERIAL_NUMBER,
                      Literals.REMOVAL__POSITION));
    } else if (type == Literals.CORRECTIVE_ACTION) {
      return List.of(
          record -> filled(record, Literals.CORRECTIVE_ACTION__REFERENCE),
          record ->
              values(
                  record,
                  Literals.CORRECTIVE_ACTION__REFERENCE,
                  Literals.CORRECTIVE_ACTION__ATA,
                  Literals.CORRECTIVE_ACTION__RAISED,
                  Literals.CORRECTIVE_ACTION__DESCRIPTION));
    }
    return List.of();
  }

  private static List<?> values(EObject record, EAttribute... attributes) {
    List<@Nullable Object> values = new ArrayList<>(attributes.length);
    for (EAttribute attribute : attributes) {
      values.add(record.eGet(attribute));
    }
    return values;
  }

  private static List<?> filled(EObject record, EAttribute... attributes) {
    List<?> values = values(record, attributes);
    return values.contains(null) ? List.of() : values;
  }

  /** A record as a person would name it. */
  static String name(EObject record) {
    List<?> words =
        switch (record) {
          case Utilisation flown -> Arrays.asList(flown.getAircraft(), FlyingChecks.period(flown));
          case Installation fitted ->
              Arrays.asList(
                  fitted.getDate(),
                  fitted.getAircraft(),
                  fitted.getPartNumber(),
                  fitted.getSerialNumber());
          case Event event ->
              Arrays.asList(
                  event.getType(),
                  event.getReference(),
                  event.getDate(),
                  event.getAircraft(),
                  event.getAta() == null ? null : "ATA " + event.getAta());
          case Removal removal ->
              Arrays.asList(
                  removal.getReference(),
                  removal.getDate(),
                  removal.getAircraft(),
                  removal.getPartNumber(),
                  removal.getSerialNumber());
          case CorrectiveAction action ->
              Arrays.asList(
                  action.getReference() == null ? action.getDescription() : action.getReference());
          default -> List.of(record.eClass().getName());
        };
    return words.stream()
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  static Optional<YearMonth> month(EObject record) {
    return switch (record) {
      case Utilisation flown -> Optional.ofNullable(flown.getMonth());
      case Event event -> Optional.ofNullable(event.getDate()).map(YearMonth::from);
      case Removal removal -> Optional.ofNullable(removal.getDate()).map(YearMonth::from);
      case Installation fitted -> Optional.ofNullable(fitted.getDate()).map(YearMonth::from);
      case CorrectiveAction action -> Optional.ofNullable(action.getClosed()).map(YearMonth::from);
      default -> Optional.empty();
    };
  }
}
