package org.sparehawk.exchange.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.Study;
import org.sparehawk.model.fleet.StudySetting;

/** Lays a model out as tables. Columns that would be empty are left out. */
public final class Exporter {
  /** The rows of one table, as values by column. */
  private static final class Rows {
    private final List<Map<Field, Object>> rows = new ArrayList<>();
    private final Set<Field> used = EnumSet.noneOf(Field.class);

    Rows next() {
      rows.add(new EnumMap<>(Field.class));
      return this;
    }

    Rows put(Field field, @Nullable Object value) {
      if (value != null) {
        rows.getLast().put(field, value);
        used.add(field);
      }
      return this;
    }

    Rows put(EObject element, Map<EAttribute, Field> fields) {
      fields.forEach((attribute, field) -> put(field, element.eGet(attribute)));
      return this;
    }

    Sheet sheet(TableKind kind) {
      used.addAll(kind.required);
      List<Field> fields = kind.fields.stream().filter(used::contains).toList();
      List<List<@Nullable Object>> cells = new ArrayList<>();
      for (Map<Field, Object> row : rows) {
        List<@Nullable Object> values = new ArrayList<>();
        fields.forEach(field -> values.add(row.get(field)));
        cells.add(values);
      }
      return new Sheet(kind.table(), fields.stream().map(Field::column).toList(), cells);
    }
  }

  private final FleetModel model;
  private final Map<Part, Long> stock = new HashMap<>();

  public Exporter(FleetModel model) {
    this.model = model;
    model.getStock().forEach(h -> stock.merge(h.getPart(), (long) h.getQuantity(), Long::sum));
  }

  public List<Sheet> sheets() {
    Stream<Sheet> others = Stream.of(types(), checks(), aircraft(), ages(), studies(), document());
    return Stream.concat(Stream.of(parts()), others.filter(s -> !s.rows().isEmpty())).toList();
  }

  /** A row for each line, as in an indented list, then the parts that are fitted nowhere. */
  private Sheet parts() {
    Rows rows = new Rows();
    rows.used.add(Field.PARENT);
    Set<Assembly> listed = new HashSet<>();
    model.getAircraftTypes().forEach(type -> linesBelow(type, listed, rows));
    Set<Part> used = new HashSet<>();
    model.getParts().forEach(part -> part.getLines().forEach(line -> used.add(line.getPart())));
    for (Part part : model.getParts()) {
      if (!listed.contains(part) && !used.contains(part)) {
        part(rows, part).put(Field.FITTED, "no");
        linesBelow(part, listed, rows);
      }
    }
    // What is left stands only within a cycle.
    model.getParts().stream()
        .filter(p -> !listed.contains(p))
        .forEach(p -> linesBelow(p, listed, rows));
    return rows.sheet(TableKind.PARTS);
  }

  private void linesBelow(Assembly top, Set<Assembly> listed, Rows rows) {
    listed.add(top);
    Deque<BomLine> open = new ArrayDeque<>(top.getLines());
    Set<List<Object>> places = new HashSet<>();
    while (!open.isEmpty()) {
      BomLine line = open.pop();
      Part part = line.getPart();
      if (part == null) {
        continue;
      }
      Assembly parent = (Assembly) line.eContainer();
      part(rows, part)
          .put(Field.QUANTITY, line.getQuantity())
          .put(Field.SEQUENCE, line.getSequence())
          .put(Field.LINE_ATA, line.getAta());
      // Import takes a part twice under one parent only with different sequence numbers.
      if (line.getSequence() == null && !places.add(List.of(parent, part))) {
        rows.put(Field.SEQUENCE, parent.getLines().indexOf(line) + 1);
      }
      if (parent instanceof Part) {
        rows.put(Field.PARENT, Structure.label(parent));
      } else if (model.getAircraftTypes().size() > 1) {
        rows.put(Field.AIRCRAFT_TYPE, parent.getName());
      }
      if (listed.add(part)) {
        part.getLines().reversed().forEach(open::push);
      }
    }
  }

  private Rows part(Rows rows, Part part) {
    PartLife life = part.getLife();
    arrangement(rows.next(), part)
        .put(Field.PART_NUMBER, part.getPartNumber())
        .put(Field.NAME, part.getName())
        .put(Field.ATA, part.getAta())
        .put(Field.UNIT_COST, part.getUnitCost())
        .put(Field.SHORTAGE_COST, part.getShortageCost())
        .put(Field.DEMAND_PER_YEAR, part.getDemandPerYear())
        .put(Field.MTBUR, part.getMtburHours())
        .put(Field.REPAIR_DAYS, part.getRepairDays())
        .put(Field.LEAD_TIME_DAYS, part.getLeadTimeDays())
        .put(Field.SCRAP_SHARE, part.getScrapShare())
        .put(Field.STOCK, stock.get(part));
    if (part.getEssentiality() != Essentiality.UNKNOWN) {
      rows.put(Field.ESSENTIALITY, part.getEssentiality().getLiteral());
    }
    if (life != null && life.getFamily() == LifeFamily.RAYLEIGH) {
      rows.put(Field.MEAN_LIFE, life.getMean());
    } else if (life != null) {
      rows.put(Field.LIFE, LifeText.format(life));
    }
    return rows;
  }

  private static Rows arrangement(Rows rows, Assembly assembly) {
    if (assembly.getArrangement() != Arrangement.SERIES) {
      rows.put(Field.ARRANGEMENT, assembly.getArrangement().getLiteral());
    }
    boolean counted = assembly.getArrangement() == Arrangement.KOUT_OF_N;
    return rows.put(Field.UNITS_REQUIRED, counted ? assembly.getUnitsRequired() : null);
  }

  private Sheet types() {
    Rows rows = new Rows();
    for (AircraftType type : model.getAircraftTypes()) {
      arrangement(rows.next(), type)
          .put(Field.AIRCRAFT_TYPE, type.getName())
          .put(type, FleetImport.TYPE_NUMBERS);
    }
    return rows.sheet(TableKind.AIRCRAFT_TYPES);
  }

  private Sheet checks() {
    Rows rows = new Rows();
    for (AircraftType type : model.getAircraftTypes()) {
      for (CheckPackage check : type.getChecks()) {
        rows.next()
            .put(Field.CHECK, check.getName())
            .put(Field.AIRCRAFT_TYPE, type.getName())
            .put(check, FleetImport.CHECK_NUMBERS);
      }
    }
    return rows.sheet(TableKind.CHECKS);
  }

  private Sheet aircraft() {
    Rows rows = new Rows();
    for (Aircraft aircraft : model.getAircraft()) {
      rows.next()
          .put(Field.AIRCRAFT, aircraft.getRegistration())
          .put(
              Field.AIRCRAFT_TYPE, aircraft.getType() == null ? null : aircraft.getType().getName())
          .put(aircraft, FleetImport.AIRCRAFT_NUMBERS);
    }
    return rows.sheet(TableKind.AIRCRAFT);
  }

  private Sheet ages() {
    Rows rows = new Rows();
    for (Aircraft aircraft : model.getAircraft()) {
      for (InstalledUnit unit : aircraft.getUnits()) {
        rows.next()
            .put(Field.AIRCRAFT, aircraft.getRegistration())
            .put(Field.PART_NUMBER, unit.getPart() == null ? null : unit.getPart().getPartNumber())
            .put(Field.SERIAL_NUMBER, unit.getSerialNumber())
            .put(Field.AGE_HOURS, unit.getAgeHours());
      }
    }
    return rows.sheet(TableKind.AGES);
  }

  private Sheet studies() {
    Rows rows = new Rows();
    for (Study study : model.getStudies()) {
      for (int i = 0; i < Math.max(1, study.getSettings().size()); i++) {
        rows.next().put(Field.STUDY, study.getName()).put(Field.ANALYSIS, study.getAnalysis());
        if (i < study.getSettings().size()) {
          StudySetting setting = study.getSettings().get(i);
          rows.put(Field.SETTING, setting.getName()).put(Field.VALUE, setting.getValue());
        }
      }
    }
    return rows.sheet(TableKind.STUDIES);
  }

  private Sheet document() {
    Rows rows = new Rows();
    DocumentImport.PROPERTIES.forEach((name, property) -> {
      Object value = DocumentImport.owner(model, property).eGet(property);
      if (value != null) {
        rows.next().put(Field.PROPERTY, name).put(Field.VALUE, value.toString());
      }
    });
    return rows.sheet(TableKind.DOCUMENT);
  }
}
