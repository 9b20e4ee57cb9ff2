package org.sparehawk.exchange.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** Fills a model from tables, in an order in which each finds what it refers to. */
public final class Importer {
  private static final String DEFAULT_TYPE = "Aircraft";
  private static final List<TableKind> ORDER =
      List.of(
          TableKind.DOCUMENT,
          TableKind.AIRCRAFT_TYPES,
          TableKind.AIRCRAFT,
          TableKind.PARTS,
          TableKind.CHECKS,
          TableKind.AGES,
          TableKind.STUDIES);

  final FleetModel model;
  final List<Problem> problems;
  final Origins origins;
  final Map<String, Part> parts = new HashMap<>();

  public Importer(FleetModel model, List<Problem> problems) {
    this.model = model;

    this.problems = problems;
    origins = Origins.of(model);
    model.getParts().forEach(part -> parts.putIfAbsent(Structure.label(part), part));
  }

  public void add(List<InputTable> tables) {
    FleetImport fleet = new FleetImport(this);
    DocumentImport document = new DocumentImport(this);
    for (TableKind kind : ORDER) {
      List<InputTable> some = tables.stream().filter(t -> t.header().kind() == kind).toList();
      switch (kind) {
        case DOCUMENT -> some.forEach(document::properties);
        case AIRCRAFT_TYPES -> some.forEach(fleet::types);
        case AIRCRAFT -> some.forEach(fleet::aircraft);
        case PARTS -> new PartsImport(this).add(some);
        case CHECKS -> some.forEach(fleet::checks);
        case AGES -> some.forEach(fleet::ages);
        case STUDIES -> some.forEach(document::studies);
      }
    }
  }

  Optional<AircraftType> typeNamed(String name) {
    return model.getAircraftTypes().stream().filter(t -> name.equals(t.getName())).findFirst();
  }

  AircraftType typeOrNew(String name) {
    return typeNamed(name)
        .orElseGet(() -> {
          AircraftType type = FleetFactory.eINSTANCE.createAircraftType();
          type.setName(name);
          model.getAircraftTypes().add(type);
          return type;
        });
  }

  /** The type that a row names, or else the model's only one. */
  Optional<AircraftType> type(RowReader row) {
    Optional<String> name = row.text(Field.AIRCRAFT_TYPE);
    List<AircraftType> types = model.getAircraftTypes();
    if (name.isEmpty() && types.size() > 1) {
      row.error(Field.AIRCRAFT_TYPE, "there are several aircraft types, so the row must name one");
    }
    if (row.failed()) {
      return Optional.empty();
    }
    if (name.isEmpty() && types.size() == 1) {
      return Optional.of(types.get(0));
    }
    return Optional.of(typeOrNew(name.orElse(DEFAULT_TYPE)));
  }

  /** Where a part that names no parent goes. */
  Optional<Assembly> top(RowReader row) {
    return type(row).map(Assembly.class::cast);
  }
}
