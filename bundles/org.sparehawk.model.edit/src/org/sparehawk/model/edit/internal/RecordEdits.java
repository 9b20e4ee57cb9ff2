package org.sparehawk.model.edit.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.CorrectiveAction;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.InstalledUnit;

/** Adds records to registers. */
public final class RecordEdits {
  private RecordEdits() {}

  /**
   * Adds a record with a free name, in one step.
   *
   * @param near the record that it is to belong or refer to, or one whose owner it is to share
   * @param start gives it its first values
   * @throws IllegalArgumentException if there is nothing yet that could own it
   */
  public static EObject add(
      Editing editing, Register register, Optional<EObject> near, Consumer<EObject> start) {
    FleetModel model = editing.model();
    EObject record = EcoreUtil.create(register.type());
    Names.key(register.type())
        .ifPresent(key ->
            record.eSet(
                key,
                Uses.freeName(stem(register), register.records(model).stream().map(Names::of))));
    if (record instanceof Aircraft aircraft) {
      aircraft.setType((AircraftType) first(Register.TYPES, model));
    } else if (record instanceof CorrectiveAction action) {
      action.setRaised(LocalDate.now());
      nextReference(model).ifPresent(action::setReference);
    }
    near.filter(other -> other.eClass() != register.type())
        .ifPresent(other ->
            Register.of(other.eClass())
                .flatMap(register::linkTo)
                .filter(link -> !link.isMany())
                .ifPresent(link -> record.eSet(link, other)));
    start.accept(record);

    Edit edit = editing.edit("Add");
    place(model, register, near, record, edit);
    editing.execute(edit);
    return record;
  }

  /**
   * Puts a new record at the end of its owner's list.
   *
   * @throws IllegalArgumentException if there is nothing yet that could own it
   */
  static void place(
      FleetModel model, Register register, Optional<EObject> near, EObject record, Edit edit) {
    EObject owner = owner(model, register, near, edit);
    if (record instanceof InstalledUnit unit) {
      unit.setAsOf(((Aircraft) owner).getAsOf());
    }
    edit.add(owner, register.list(), List.of(record));
  }

  private static String stem(Register register) {
    return switch (register) {
      case TYPES -> "Type ";
      case SITES -> "Site ";
      case CHECKS -> "Check ";
      case LIFE_DATA -> "Set ";
      case ACTIONS -> "CA-";
      default -> "NEW-";
    };
  }

  /** Goes on with the operator's own numbering: after 2026/07 comes 2026/08. */
  private static Optional<String> nextReference(FleetModel model) {
    List<String> taken = Register.ACTIONS.records(model).stream().map(Names::of).toList();
    Matcher last =
        Pattern.compile("(.*?)(\\d{1,9})").matcher(taken.isEmpty() ? "" : taken.getLast());
    if (!last.matches()) {
      return Optional.empty();
    }
    String digits = "%0" + last.group(2).length() + "d";
    return Stream.iterate(Long.parseLong(last.group(2)), number -> number + 1)
        .map(number -> last.group(1) + String.format(Locale.ROOT, digits, number))
        .filter(reference -> !taken.contains(reference))
        .findFirst();
  }

  private static EObject owner(
      FleetModel model, Register register, Optional<EObject> near, Edit edit) {
    if (register.above().isPresent()) {
      return near.map(other -> other.eClass() == register.type() ? other.eContainer() : other)
          .filter(register.list().getEContainingClass()::isInstance)
          .orElseGet(() -> first(register.above().orElseThrow(), model));
    }
    if (register.isHistory() && model.getHistory() == null) {
      History history = FleetFactory.eINSTANCE.createHistory();
      Edit.prepareForReaders(history);
      edit.set(model, Literals.FLEET_MODEL__HISTORY, history);
      return history;
    }
    return register.owners(model).get(0);
  }

  private static EObject first(Register register, FleetModel model) {
    return register.records(model).stream()
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("add a row to " + register.title() + " first"));
  }
}
