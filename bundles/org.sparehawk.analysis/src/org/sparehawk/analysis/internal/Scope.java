package org.sparehawk.analysis.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Overrides;
import org.sparehawk.planning.internal.demand.Lives;

/** The part of a model that a study is about, as its settings choose it. */
public final class Scope {
  public static final Setting<String> ITEM =
      Setting.text("item", "Item")
          .withHelp("Only this part or assembly and what it contains, by part number or name.");
  public static final Setting<String> AIRCRAFT_TYPE =
      Setting.text("aircraft-type", "Aircraft type")
          .withHelp("Only this type, in a model that has several.");
  public static final Setting<Double> HOURS_PER_YEAR =
      Setting.number("hours-per-year", "Flying per aircraft", 0.001, 8784)
          .withUnit("FH a year")
          .withHelp("By default as the model plans it.");

  private final FleetModel model;
  private final List<AircraftType> types;
  private final Optional<Assembly> item;

  public Scope(FleetModel model, Result.Builder result) throws InputException {
    this(FleetState.of(model, Overrides.NONE), result);
  }

  /** Shares the state's walk of the structure. */
  public Scope(FleetState state, Result.Builder result) throws InputException {
    model = state.model();
    types = chosenTypes(model, result);
    Optional<String> itemName = result.find(ITEM);
    item = itemName.isEmpty() ? Optional.empty() : Optional.of(find(itemName.get()));
    if (item.isEmpty()) {
      warnOfLooseEnds(state, result);
    }
  }

  /** The aircraft type that the settings name, if they name one. */
  public static Optional<AircraftType> chosenType(FleetModel model, Result.Builder result)
      throws InputException {
    Optional<String> name = result.find(AIRCRAFT_TYPE);
    Optional<AircraftType> type = name.flatMap(text -> typeNamed(model, text));
    if (name.isPresent() && type.isEmpty()) {
      throw refusal("there is no aircraft type \"" + name.get() + "\"");
    }
    return type;
  }

  static Optional<AircraftType> typeNamed(FleetModel model, String name) {
    return model.getAircraftTypes().stream()
        .filter(one -> name.equalsIgnoreCase(one.getName()))
        .findFirst();
  }

  /** That type, or else all. */
  public static List<AircraftType> chosenTypes(FleetModel model, Result.Builder result)
      throws InputException {
    return chosenType(model, result)
        .map(List::of)
        .orElseGet(() -> List.copyOf(model.getAircraftTypes()));
  }

  /** Data that no study can see, because the structure does not lead to them. */
  private void warnOfLooseEnds(FleetState state, Result.Builder result) {
    List<AircraftType> all = model.getAircraftTypes();
    if (all.stream()
        .noneMatch(type -> state.fitment(type).all().size() > model.getParts().size())) {
      Set<Part> reached = new HashSet<>();
      Stream.concat(all.stream(), model.getParts().stream())
          .forEach(assembly -> assembly.getLines().forEach(line -> reached.add(line.getPart())));
      all.forEach(type -> reached.addAll(state.programme(type).taskParts()));
      Words.warn(
          result,
          "Left out, as fitted to no aircraft type: %s.",
          model.getParts().stream()
              .filter(part ->
                  Lives.hasLife(part)
                      || part.eIsSet(Literals.PART__DEMAND_PER_YEAR)
                      || !part.getLines().isEmpty())
              .filter(part -> state.families().members(part).stream().noneMatch(reached::contains))
              .toList());
    }
    if (all.stream().anyMatch(type -> !type.getLines().isEmpty())) {
      Words.warn(
          result,
          "No parts are fitted to the aircraft type %s, so its aircraft are not counted.",
          types.stream().filter(type -> type.getLines().isEmpty()).toList());
    }
  }

  public static InputException refusal(String cause) {
    return new InputException(Place.NOWHERE, cause);
  }

  private Assembly find(String text) throws InputException {
    List<Assembly> all = new ArrayList<>(model.getParts());
    all.addAll(model.getAircraftTypes());
    List<Assembly> found = all.stream().filter(a -> Structure.label(a).equals(text)).toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(a ->
                  text.equalsIgnoreCase(a.getName()) || text.equalsIgnoreCase(Structure.label(a)))
              .toList();
    }
    if (found.isEmpty()) {
      throw refusal("no part has the number or name \"" + text + "\"");
    }
    if (found.size() > 1 && !Structure.label(found.get(0)).equals(text)) {
      String choices = Words.list(found.stream().map(Structure::label).toList());
      throw refusal("\"" + text + "\" could be " + choices + "; give the part number");
    }
    return found.get(0);
  }

  public List<AircraftType> types() {
    return item.filter(AircraftType.class::isInstance)
        .map(type -> List.of((AircraftType) type))
        .orElse(types);
  }

  public Optional<Assembly> item() {
    return item;
  }

  /** The item, or else the aircraft types. */
  public List<Assembly> roots() {
    return item.map(List::of).orElseGet(() -> List.copyOf(types));
  }

  /**
   * The only type.
   *
   * @param why what needs a single type
   */
  public AircraftType singleType(String why) throws InputException {
    if (types().isEmpty()) {
      throw refusal("the input has no parts");
    }
    if (types().size() > 1) {
      throw refusal(why + " needs one aircraft type; choose it with --aircraft-type");
    }
    return types().get(0);
  }

  /** A refusal for want of a column, placed at the first part so that it names the file. */
  public InputException lacking(EStructuralFeature feature, String cause) {
    if (model.getParts().isEmpty()) {
      return refusal("the input has no parts");
    }
    String file = Origins.placeOf(model.getParts().get(0), feature).file();
    String within = item.map(one -> " in " + Structure.label(one)).orElse("");
    return new InputException(Place.inFile(file), "no fitted part" + within + " has " + cause);
  }
}
