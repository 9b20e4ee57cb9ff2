package org.sparehawk.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;

/** Guidance for the settings of {@link Scope}. It is harmless for one that an analysis lacks. */
public final class ScopeGuidance {
  private ScopeGuidance() {}

  /** Offers the items and the types. With a single type there is none to choose. */
  public static Guidance.Builder addTo(Guidance.Builder guidance, FleetModel model) {
    List<Guidance.Offer> types = Offers.aircraftTypes(model);
    guidance.offer(Scope.AIRCRAFT_TYPE, types).offer(Scope.ITEM, Offers.parts(model, any -> true));
    return model.getAircraftTypes().size() > 1
        ? guidance
        : guidance.idle("It applies to a model with several aircraft types.", Scope.AIRCRAFT_TYPE);
  }

  /** For a study that is about one type: requires it, unless the model or the item settles it. */
  public static Guidance.Builder requireOneType(
      Guidance.Builder guidance, FleetModel model, Settings given) {
    boolean byItem = !given.has(Scope.AIRCRAFT_TYPE) && onlyType(model, given).isPresent();
    return model.getAircraftTypes().size() < 2 || byItem
        ? guidance
        : guidance.required(Scope.AIRCRAFT_TYPE, "The study is about one type at a time.");
  }

  /** The type that the settings name, or else the model's only one. */
  public static Optional<AircraftType> onlyType(FleetModel model, Settings given) {
    return Stream.of(Scope.ITEM, Scope.AIRCRAFT_TYPE)
        .flatMap(setting -> given.find(setting).stream())
        .flatMap(name -> Scope.typeNamed(model, name).stream())
        .findFirst()
        .or(() ->
            model.getAircraftTypes().size() == 1
                ? Optional.of(model.getAircraftTypes().getFirst())
                : Optional.empty());
  }
}
