package org.sparehawk.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Guidance;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;

/** What the model has for a form to offer. It may have errors, so a name may be missing. */
public final class Offers {
  private Offers() {}

  public static List<Guidance.Offer> parts(FleetModel model, Predicate<Part> suits) {
    return of(model.getParts().stream().filter(suits), Part::getPartNumber, Part::getName);
  }

  public static List<Guidance.Offer> aircraftTypes(FleetModel model) {
    return of(model.getAircraftTypes().stream(), AircraftType::getName, any -> "");
  }

  public static List<Guidance.Offer> aircraft(FleetModel model) {
    return of(model.getAircraft().stream(), Aircraft::getRegistration, any -> "");
  }

  public static List<Guidance.Offer> sites(FleetModel model) {
    return of(model.getSites().stream(), Site::getName, any -> "");
  }

  /** One offer for each text that is there, in the order of first meeting. */
  public static <T> List<Guidance.Offer> of(
      Stream<T> things,
      Function<T, @Nullable String> text,
      Function<T, @Nullable String> description) {
    Map<String, Guidance.Offer> offers = new LinkedHashMap<>();
    things.forEach(thing -> {
      String key = text.apply(thing);
      if (key != null && !key.isBlank()) {
        String words = description.apply(thing);
        offers.putIfAbsent(key, new Guidance.Offer(key, words == null ? "" : words));
      }
    });
    return List.copyOf(offers.values());
  }
}
