package org.sparehawk.analysis.programme.internal.basis;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.FleetGuidance;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.Offers;
import org.sparehawk.analysis.internal.Planning;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.planning.internal.units.Movement;
import org.sparehawk.planning.internal.units.UnitState;
import org.sparehawk.reliability.Progress;

/** One unit's whole history: where it has been, and how old it was at each step. */
public final class UnitAnalysis implements Analysis {
  private static final Setting<String> SERIAL =
      Setting.text("serial", "Serial number")
          .withHelp("As it stands in the installations, removals or listed ages.");
  private static final Setting<String> PART =
      Setting.text("part", "Part number")
          .withHelp("Needed only if several parts share the serial number.");

  @Override
  public String id() {
    return "unit";
  }

  @Override
  public String title() {
    return "History of a unit";
  }

  @Override
  public String description() {
    return "Every installation and removal of one serialised unit, with its ages on each day.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SERIAL, PART, Planning.AS_OF);
  }

  @Override
  public String report() {
    return "maintenance";
  }

  @Override
  public int order() {
    return 66;
  }

  @Override
  public void check(FleetModel model, Settings settings) throws InputException {
    if (serials(model).findAny().isEmpty()) {
      throw Scope.refusal("no installation, removal or listed age has a serial number");
    }
    serial(Result.builder(settings));
  }

  /** Each record's serial number, described by its part number. */
  private static Stream<Guidance.Offer> serials(FleetModel model) {
    Stream<Guidance.Offer> listed =
        model.getAircraft().stream()
            .flatMap(one -> one.getUnits().stream())
            .flatMap(unit ->
                offer(
                    unit.getSerialNumber(),
                    unit.getPart() == null ? null : unit.getPart().getPartNumber()));
    return model.getHistory() instanceof History history
        ? Stream.concat(
            listed,
            Stream.concat(
                history.getInstallations().stream()
                    .flatMap(one -> offer(one.getSerialNumber(), one.getPartNumber())),
                history.getRemovals().stream()
                    .flatMap(one -> offer(one.getSerialNumber(), one.getPartNumber()))))
        : listed;
  }

  private static Stream<Guidance.Offer> offer(@Nullable String serial, @Nullable String part) {
    return serial == null
        ? Stream.empty()
        : Stream.of(new Guidance.Offer(serial, part == null ? "" : part));
  }

  @Override
  public Guidance guidance(FleetModel model, Settings given) {
    Optional<String> serial = given.find(SERIAL).map(Keys::of);
    Optional<String> part = given.find(PART).map(Keys::of);
    List<Guidance.Offer> parts =
        Offers.of(
            serials(model).filter(one -> serial.map(Keys.of(one.text())::equals).orElse(true)),
            Guidance.Offer::description,
            any -> "");
    Guidance.Builder guidance = Guidance.builder().required(SERIAL, "").main(PART, Planning.AS_OF);
    Function<FleetState, Long> families =
        state ->
            parts.stream()
                .map(one -> Keys.of(state.families().leadNumber(one.text())))
                .distinct()
                .count();
    if (serial.isPresent() && FleetGuidance.ask(model, families, 0L) > 1) {
      guidance.required(PART, "Several parts have this serial number.");
    }
    return guidance
        .offer(
            SERIAL,
            Offers.of(
                serials(model)
                    .filter(one -> part.map(Keys.of(one.description())::equals).orElse(true)),
                Guidance.Offer::text,
                Guidance.Offer::description))
        .offer(PART, parts)
        .build();
  }

  private static String serial(Result.Builder result) throws InputException {
    return result
        .find(SERIAL)
        .filter(text -> !text.isBlank())
        .orElseThrow(() -> Scope.refusal("give the unit's serial number with --serial"));
  }

  @Override
  public Result run(FleetModel model, Settings settings, Progress progress) throws InputException {
    Result.Builder result = Result.builder(settings).method("LEDGER");
    FleetState state = Planning.state(model, settings, result);
    String serial = serial(result);
    LocalDate day = Planning.day(state, result);
    List<Movement> movements = state.ledger().history(serial, progress);
    Function<String, String> family = number -> Keys.of(state.families().leadNumber(number));
    Optional<String> part = result.find(PART).map(family);
    List<UnitState> units =
        state.ledger().withSerial(serial).stream()
            .filter(unit -> part.map(family.apply(unit.partNumber())::equals).orElse(true))
            .toList();
    if (units.isEmpty()) {
      throw Scope.refusal(
          "no installation, removal or listed age up to %s has the serial number %s%s"
              .formatted(day, serial, part.map(number -> " of " + number).orElse("")));
    }
    if (units.size() > 1) {
      throw Scope.refusal(
          "%s is a serial number of %s; choose one with --part"
              .formatted(serial, Words.list(units.stream().map(UnitState::partNumber).toList())));
    }
    UnitState unit = units.getFirst();
    new UnitHistory(state, result, unit)
        .add(
            movements.stream()
                .filter(one ->
                    family.apply(one.unit().partNumber()).equals(family.apply(unit.partNumber())))
                .toList());
    return ImportDoubts.of(model, Data.UNITS, Data.FLEET, Data.PARTS, Data.PROGRAMME)
        .addTo(result)
        .build();
  }
}
