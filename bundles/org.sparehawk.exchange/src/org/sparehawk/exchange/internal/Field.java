package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A column that import knows: its unit and, best first, the other headers it goes by. */
public enum Field {
  PART_NUMBER(
      Unit.TEXT,
      "p/n, part no, part num, part nr, part nbr, partnum, part code, item number, item no, item"
          + " code, material number, material, part, sku, item, part id, item ref"),
  NAME(Unit.TEXT, "part name, description, part description, nomenclature, item name, designation"),
  PARENT(
      Unit.TEXT,
      "parent part number, parent p/n, parent part no, parent part, next higher assembly, nha, nha"
          + " p/n, assembly, parent assembly"),
  LEVEL(Unit.COUNT, "bom level, indenture, indenture level, lvl"),
  QUANTITY(
      Unit.COUNT,
      "qpa, quantity per assembly, qty per assembly, qty per assy, quantity per aircraft, qty per"
          + " aircraft, qty per lru, units per assembly, upa, qty per, qty"),
  SEQUENCE(Unit.COUNT, "seq, sequence number, seq no, find number, find no"),
  ATA(Unit.TEXT, "ata code, ata chapter, ata no, ata number, chapter"),
  LINE_ATA(Unit.TEXT, ""),
  FITTED(Unit.TEXT, ""),
  ARRANGEMENT(Unit.TEXT, "redundancy"),
  UNITS_REQUIRED(Unit.COUNT, ""),
  UNIT_COST(Unit.MONEY, "unit price, price, purchase price, list price, cost"),
  SHORTAGE_COST(Unit.MONEY, "stockout cost"),
  MEAN_LIFE(Unit.HOURS, "average life, avg life, mttf"),
  LIFE(Unit.TEXT, "life distribution"),
  DEMAND_PER_YEAR(
      Unit.NUMBER, "annual demand, yearly demand, demand/year, demand/yr, removals per year"),
  MTBUR(Unit.HOURS, "mtbr, mtbf"),
  REPAIR_DAYS(Unit.DAYS, Field.REPAIR),
  REPAIR_WEEKS(Unit.WEEKS, Field.REPAIR),
  REPAIR_MONTHS(Unit.MONTHS, Field.REPAIR),
  REPAIR_YEARS(Unit.YEARS, Field.REPAIR),
  LEAD_TIME_DAYS(Unit.DAYS, Field.LEAD_TIME),
  LEAD_TIME_WEEKS(Unit.WEEKS, Field.LEAD_TIME),
  LEAD_TIME_MONTHS(Unit.MONTHS, Field.LEAD_TIME),
  LEAD_TIME_YEARS(Unit.YEARS, Field.LEAD_TIME),
  SCRAP_SHARE(Unit.SHARE, "scrap rate, scrap, condemnation rate"),
  ESSENTIALITY(Unit.TEXT, "essentiality code, ess, esc"),
  STOCK(
      Unit.COUNT,
      "current stock, spares owned, spares, stock qty, stock level, in stock, stock on hand, qty on hand, on hand"),
  AIRCRAFT_TYPE(Unit.TEXT, "a/c type, fleet type"),
  FLEET_SIZE(Unit.COUNT, "number of aircraft"),
  FLIGHT_HOURS_PER_YEAR(Unit.NUMBER, "hours per year, fh per year, annual flight hours"),
  CHECK(Unit.TEXT, "check name"),
  INTERVAL_HOURS(Unit.HOURS, "interval"),
  INTERVAL_CYCLES(Unit.NUMBER, ""),
  INTERVAL_MONTHS(Unit.NUMBER, ""),
  AIRCRAFT(Unit.TEXT, "registration, reg, tail, tail number, tail no, a/c"),
  FLIGHT_HOURS(Unit.HOURS, "total hours, total time, airframe hours"),
  CYCLES(Unit.NUMBER, "flight cycles, total cycles"),
  SERIAL_NUMBER(Unit.TEXT, "s/n, serial no, serial"),
  AGE_HOURS(Unit.HOURS, "age, tsn, time since new, hours since new"),
  STUDY(Unit.TEXT, ""),
  ANALYSIS(Unit.TEXT, ""),
  SETTING(Unit.TEXT, ""),
  PROPERTY(Unit.TEXT, ""),
  VALUE(Unit.TEXT, "");

  /** What a column holds, and the words for it that may end a header. */
  enum Unit {
    TEXT(0, ""),
    NUMBER(0, ""),
    COUNT(0, "ea each pcs units"),
    MONEY(0, "usd eur gbp chf cad aud jpy cny inr rsd sek nok dkk pln czk try brl aed each"),
    HOURS(0, "h hr hrs hours fh flighthours flyinghours"),
    SHARE(0, "percent pct"),
    DAYS(1, "d day days"),
    WEEKS(7, "wk wks week weeks"),
    MONTHS(365.0 / 12, "mo mths month months"),
    YEARS(365, "y yr yrs year years");

    final double days;
    final List<String> words;

    Unit(double days, String words) {
      this.days = days;
      this.words = words.isEmpty() ? List.of() : List.of(words.split(" "));
    }
  }

  private static final String REPAIR =
      "repair, repair time, repair tat, tat, turnaround, turnaround time, repair turnaround";
  private static final String LEAD_TIME = "lead time, purchase lead time, plt";

  final Unit unit;
  private final List<String> keys = new ArrayList<>();

  Field(Unit unit, String synonyms) {
    this.unit = unit;
    keys.add(Texts.key(name()));
    for (String synonym : synonyms.split(",")) {
      if (!synonym.isEmpty()) {
        keys.add(Texts.key(synonym));
      }
    }
  }

  /** The name that export writes. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How well a header's key fits, from 0 for the column's own name; -1 if it does not. */
  int rank(String key) {
    for (int rank = 0; rank < keys.size(); rank++) {
      if (key.startsWith(keys.get(rank))) {
        String rest = key.substring(keys.get(rank).length());
        // A duration that names no unit is in days.
        boolean bare = rest.isEmpty() && (rank == 0 || unit.days <= 1);
        if (bare
            || unit.words.contains(rest.startsWith("in") ? rest.substring(2) : rest)
            || unit.words.contains(rest)) {
          return rank;
        }
      }
    }
    return -1;
  }
}
