package org.sparehawk.planning.internal.units;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.model.fleet.Part;

/** The units of the part numbers that count as one. A serial number is unique among them. */
final class Family {
  /** Empty if the catalogue does not list the number. */
  final Optional<Part> lead;

  final Map<String, Unit> bySerial = new HashMap<>();

  /** Its places on each aircraft that has had a record of it. */
  final Map<Airframe, Places> places = new LinkedHashMap<>();

  Family(Optional<Part> lead) {
    this.lead = lead;
  }
}
