package org.sparehawk.model.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/** The values that each numeric attribute may take. The upper limits are far above real use. */
public final class Ranges {
  private record Range(String name, boolean allowsZero, double most) {}

  private static final Map<EAttribute, Range> RANGES = new HashMap<>();

  static {
    positive(Literals.ASSEMBLY__UNITS_REQUIRED, "the number of units required", 1e6);
    positive(Literals.AIRCRAFT_TYPE__FLEET_SIZE, "the fleet size", 1e6);
    positive(Literals.AIRCRAFT_TYPE__FLIGHT_HOURS_PER_YEAR, "an aircraft's hours a year", 8784);
    fromZero(Literals.PART__UNIT_COST, "the unit cost", 1e12);
    positive(Literals.PART__SHORTAGE_COST, "the shortage cost", 1e15);
    fromZero(Literals.PART__DEMAND_PER_YEAR, "the demand per year", 1e9);
    positive(Literals.PART__MTBUR_HOURS, "the MTBUR", 1e15);
    fromZero(Literals.PART__REPAIR_DAYS, "the repair time in days", 36_500);
    fromZero(Literals.PART__LEAD_TIME_DAYS, "the lead time in days", 36_500);
    fromZero(Literals.PART__SCRAP_SHARE, "the scrap share", 1);
    positive(Literals.BOM_LINE__QUANTITY, "the quantity", 1e6);
    fromZero(Literals.BOM_LINE__SEQUENCE, "the sequence number", 1e9);
    positive(Literals.CHECK_PACKAGE__INTERVAL_HOURS, "the interval in hours", 1e9);
    positive(Literals.CHECK_PACKAGE__INTERVAL_CYCLES, "the interval in cycles", 1e9);
    positive(Literals.CHECK_PACKAGE__INTERVAL_MONTHS, "the interval in months", 1200);
    fromZero(Literals.AIRCRAFT__FLIGHT_HOURS, "the flight hours", 1e9);
    fromZero(Literals.AIRCRAFT__CYCLES, "the cycles", 1e9);
    fromZero(Literals.INSTALLED_UNIT__AGE_HOURS, "the age", 1e9);
    fromZero(Literals.STOCK_HOLDING__QUANTITY, "the stock", 1e8);
  }

  private Ranges() {}

  private static void positive(EAttribute attribute, String name, double most) {
    RANGES.put(attribute, new Range(name, false, most));
  }

  private static void fromZero(EAttribute attribute, String name, double most) {
    RANGES.put(attribute, new Range(name, true, most));
  }

  static List<EAttribute> limited(EClass type) {
    return type.getEAllAttributes().stream().filter(RANGES::containsKey).toList();
  }

  public static Optional<String> fault(EAttribute attribute, @Nullable Object value) {
    if (!(value instanceof Number number) || !RANGES.containsKey(attribute)) {
      return Optional.empty();
    }
    Range range = RANGES.get(attribute);
    double amount = number.doubleValue();
    String rule;
    if (amount > range.most()) {
      rule = "at most " + Numbers.plain(range.most());
    } else if (!(amount > 0 || amount == 0 && range.allowsZero())) {
      rule = range.allowsZero() ? "0 or more" : "above 0";
    } else if (number instanceof BigDecimal decimal && decimal.scale() > 30) {
      rule = "written with at most 30 decimals";
    } else {
      return Optional.empty();
    }
    return Optional.of(range.name() + " must be " + rule + ", not " + Numbers.plain(amount));
  }
}
