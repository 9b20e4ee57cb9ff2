package org.sparehawk.ui.internal.wizard;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.Edit;
import org.sparehawk.model.edit.internal.Fields;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Totals;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.widgets.Controls;

/** Gives an aircraft its totals of a day. The old ones are kept, and so are its units' ages. */
@NonNullByDefault({})
public final class TotalsWizard extends TaskWizard {
  private final Session session;
  private final List<Aircraft> fleet;
  private final Map<EAttribute, Text> fields = new LinkedHashMap<>();
  private Combo chooser;
  private Label latest;

  /** The model must have an aircraft. */
  public TotalsWizard(Session session, Optional<Aircraft> first) {
    super("New totals");
    setNeedsProgressMonitor(false);
    this.session = session;
    fleet = List.copyOf(session.model().getAircraft());
    session.openEdits().apply();
    addPage(
        new FormPage(
            "New totals",
            "The units age by what has been flown. To correct a reading, give its day again.") {
          @Override
          void fill(Composite box) {
            chooser =
                span(
                    Controls.wide(
                        combo(
                            box, "&Aircraft", fleet.stream().map(Names::of).toList(), this::check)),
                    2);
            chooser.select(first.map(fleet::indexOf).orElse(0));
            Controls.label(box, "Latest");
            latest = span(Controls.wide(Controls.label(box, "")), 2);
            fields.put(Literals.READING__DATE, text(box, "&Date", LocalDate.now().toString()));
            fields.put(Literals.READING__FLIGHT_HOURS, text(box, "Flight &hours", ""));
            fields.put(Literals.READING__CYCLES, text(box, "&Cycles", ""));
            fields.forEach((feature, field) ->
                field.setMessage(
                    feature == Literals.READING__DATE
                        ? "YYYY-MM-DD"
                        : "since new, at the end of that day"));
          }

          @Override
          Optional<String> fault() {
            latest.setText(describe(Totals.latest(aircraft())));
            try {
              edit();
              return Optional.empty();
            } catch (IllegalArgumentException e) {
              String cause = String.valueOf(e.getMessage());
              return Optional.of(Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ".");
            }
          }
        });
  }

  public static void open(Session session, Optional<Aircraft> first) {
    if (session.model().getAircraft().isEmpty()) {
      session.tell("Add an aircraft first.");
    } else {
      new TotalsWizard(session, first).show(560, 200);
    }
  }

  private Aircraft aircraft() {
    return fleet.get(chooser.getSelectionIndex());
  }

  private static String describe(Reading totals) {
    String words =
        Stream.of(
                Optional.ofNullable(totals.getDate()).map(LocalDate::toString),
                Optional.ofNullable(totals.getFlightHours())
                    .map(any -> Fields.text(totals, Literals.READING__FLIGHT_HOURS) + " FH"),
                Optional.ofNullable(totals.getCycles())
                    .map(any -> Fields.text(totals, Literals.READING__CYCLES) + " cycles"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" · "));
    return words.isEmpty() ? "none yet" : words;
  }

  private Edit edit() {
    Reading reading = FleetFactory.eINSTANCE.createReading();
    fields.forEach((feature, field) -> Fields.read(reading, feature, field.getText()));
    return Totals.add(session.editing(), aircraft(), reading);
  }

  @Override
  boolean finish() {
    session.editing().execute(edit());
    return true;
  }
}
