package org.sparehawk.analysis.life.internal.renewal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.Columns;
import org.sparehawk.analysis.internal.ImportDoubts;
import org.sparehawk.analysis.internal.ImportDoubts.Data;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;

/**
 * A life that a study is about: one given as an option, a part's, or one fitted to data.
 *
 * @param name empty for a life given as an option
 * @param unit of time, as a column's heading shows it
 */
public record Subject(Optional<String> name, Optional<Part> part, Life life, String unit) {
  public static final Setting<Life> LIFE =
      PartData.lifeSetting("life", "Life")
          .insteadOf(Scope.ITEM)
          .withHelp("One life to study, instead of the parts of the input.");
  public static final Column ITEM = Column.text("item", "Item");

  /** The life given as an option, if there is one. */
  public static Optional<Subject> given(Result.Builder result) {
    return result
        .find(LIFE)
        .map(life -> new Subject(Optional.empty(), Optional.empty(), life, Columns.FLIGHT_HOURS));
  }

  /** The life given as an option, or else every part in scope that has one. */
  public static List<Subject> givenOrParts(FleetModel model, Result.Builder result)
      throws InputException {
    Optional<Subject> given = given(result);
    return given.isPresent()
        ? List.of(given.get())
        : parts(Structure.below(new Scope(model, result).roots()).outline(), result);
  }

  /** A life that is given as an option rests on no table. */
  public static ImportDoubts doubts(FleetModel model, Settings settings) {
    return ImportDoubts.of(model, settings.has(LIFE) ? Set.of() : Set.of(Data.PARTS));
  }

  /** Those of the items that have a life. */
  public static List<Subject> parts(List<Assembly> items, Result.Builder result)
      throws InputException {
    List<Assembly> parts = items.stream().filter(Lives::hasLife).toList();
    if (parts.isEmpty()) {
      throw Scope.refusal(
          "no life to study: give --life, or parts with a life, a mean life or an MTBUR");
    }
    PartData.noteLives(result, parts);
    return parts.stream()
        .map(part ->
            new Subject(
                Optional.of(Structure.label(part)),
                Optional.of((Part) part),
                Lives.life(part).orElseThrow(),
                Columns.FLIGHT_HOURS))
        .toList();
  }

  /** The option's value, or else the part's. */
  public Optional<Double> value(
      Result.Builder result,
      Setting<? extends Number> setting,
      Function<Part, @Nullable Number> ofPart) {
    Optional<Double> given = result.find(setting).map(Number::doubleValue);
    return given.isEmpty() && part.isPresent() && ofPart.apply(part.get()) instanceof Number own
        ? Optional.of(own.doubleValue())
        : given;
  }

  /** Its name in a list. */
  public String label() {
    return name.orElse("this part");
  }

  /** Its name in a sentence. */
  public String words() {
    return part.map(Words::named).orElseGet(this::label);
  }

  /** A title that names it, if it has a name. */
  public String titled(String title) {
    return title + name.map(text -> ": " + text).orElse("");
  }

  /** The unit of time in a sentence. */
  public String unitWords() {
    return unit.equals(Columns.FLIGHT_HOURS) ? "flight hours" : unit;
  }

  /** A time in a sentence. */
  public String span(double time) {
    return figure(time) + " " + unitWords();
  }

  /** A cost per unit of time in a sentence. */
  public static String costRate(FleetModel model, double rate, String unit) {
    return (figure(rate) + " " + Columns.currency(model)).strip() + " per " + singular(unit);
  }

  public static String singular(String unit) {
    return unit.replaceFirst("(?<=[a-z]{3})s$", "");
  }

  private static String figure(double value) {
    return Figures.of(kindFor(value), value);
  }

  /** Times and costs come in any unit, so a column of small ones needs an exponent. */
  public static Column.Kind kindFor(double smallest) {
    return smallest < 1e-3 ? Column.Kind.RATE : Column.Kind.NUMBER;
  }
}
