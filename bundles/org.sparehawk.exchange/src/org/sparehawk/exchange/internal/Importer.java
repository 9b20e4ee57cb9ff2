package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.exchange.Question;
import org.sparehawk.model.Origins;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.StockHolding;

/** Fills a model from tables, in an order in which each finds what it refers to. */
public final class Importer {
  /** The share of the work that is done when the files have been read. */
  public static final double READING = 0.4;

  private static final String DEFAULT_TYPE = "Aircraft";

  final FleetModel model;
  final Problems problems = new Problems();
  final Origins origins;
  final Map<String, Part> parts = new HashMap<>();
  final Tally tally = new Tally();

  private final List<Place> places;
  private final List<InputTable> tables;
  private final Map<List<Object>, Integer> firstRows = new HashMap<>();
  private final Map<InputTable, Integer> rowsRead = new IdentityHashMap<>();
  private final List<String> summary = new ArrayList<>();
  private final long rowsInAll;

  /** Where a kind of thing has its own list, other tables cannot bring in new ones by a typo. */
  private final boolean partsAreListed;

  /** The questions are about the files and sheets that are not read. */
  public Importer(FleetModel model, List<Recognition> recognised, List<Question> questions) {
    this.model = model;
    places = recognised.stream().map(one -> one.grid().place()).toList();
    tables = recognised.stream().flatMap(one -> one.tables().stream()).toList();
    questions.forEach(question -> problems.add(Doubts.NO_TABLE, question));
    origins = Origins.of(model);
    model.getParts().forEach(part -> parts.putIfAbsent(Structure.label(part), part));
    partsAreListed = !parts.isEmpty() || !of(TableKind.PARTS).isEmpty();
    rowsInAll = tables.stream().mapToLong(table -> table.rows().size()).sum();
  }

  /** Adds the tables, and returns every error and warning. */
  public List<Problem> add() {
    ImportCounts changes = new ImportCounts(model);
    tables.forEach(table -> table.tell(problems));
    DocumentImport document = new DocumentImport(this);
    of(TableKind.DOCUMENT).forEach(document::properties);
    SupplyImport supply = new SupplyImport(this);
    supply.sites(of(TableKind.SITES));
    FleetImport fleet = new FleetImport(this, supply);
    of(TableKind.AIRCRAFT_TYPES).forEach(fleet::types);
    AircraftTotals totals = fleet.aircraft(of(TableKind.AIRCRAFT));
    List<InputTable> describing =
        tables.stream()
            .filter(table -> !table.isHeld())
            .filter(PartsImport::describesParts)
            .toList();
    if (!describing.isEmpty()) {
      new PartsImport(this).add(describing);
    }
    of(TableKind.SUPPLY).forEach(supply::supply);
    of(TableKind.SHOP).forEach(supply::shop);
    AgesImport ages = new AgesImport(this, fleet, totals);
    ages.add(of(TableKind.AGES));
    ProgrammeImport programme = new ProgrammeImport(this, fleet);
    of(TableKind.CHECKS).forEach(programme::checks);
    of(TableKind.TASKS).forEach(programme::tasks);
    programme.link();
    of(TableKind.MATERIALS).forEach(programme::materials);
    of(TableKind.LAST_DONE).forEach(programme::lastDone);
    of(TableKind.STUDIES).forEach(document::studies);
    of(TableKind.LIFE_DATA).forEach(new LifeDataImport(this)::add);
    of(TableKind.DEMAND, TableKind.DEMAND_BY_MONTH)
        .forEach(table -> new DemandImport(this, supply, table).add());
    if (fleet.hasGrown()) {
      FlyingChecks.respell(model);
    }
    for (TableKind kind :
        List.of(
            TableKind.CORRECTIONS,
            TableKind.LEFT_OUT,
            TableKind.UTILISATION,
            TableKind.EVENTS,
            TableKind.SERVICE_DIFFICULTY_REPORTS,
            TableKind.REMOVALS,
            TableKind.INSTALLATIONS,
            TableKind.ACTIONS)) {
      of(kind).forEach(table -> new HistoryImport(this, table).add());
    }
    ages.warnOfGuessedDays();
    Doubts doubts = new Doubts(model);
    places.forEach(place -> doubts.outdate(Doubts.NO_TABLE, place));
    tables.stream()
        .filter(table -> !table.isHeld() && !tally.onlyAppended(table.kind()))
        .forEach(table -> doubts.outdate(table.kind().table(), table.grid().place()));
    of(TableKind.DOUBTS).forEach(table -> doubts.read(this, table));
    doubts.keep(problems.doubts());
    summary.addAll(changes.lines());
    summary.addAll(tally.lines());
    return problems.list();
  }

  /** The questions and doubts among the problems. */
  public List<Question> questions() {
    return problems.questions();
  }

  public List<String> summary() {
    return List.copyOf(summary);
  }

  private List<InputTable> of(TableKind... kinds) {
    return tables.stream()
        .filter(table -> List.of(kinds).contains(table.kind()) && !table.isHeld())
        .toList();
  }

  void advance(InputTable table, int rows) {
    rowsRead.merge(table, rows, Math::max);
    double share = rowsRead.values().stream().mapToDouble(read -> read).sum() / rowsInAll;
    table.options().progress().accept(READING + (1 - READING) * share);
  }

  History history() {
    if (model.getHistory() == null) {
      model.setHistory(FleetFactory.eINSTANCE.createHistory());
    }
    return model.getHistory();
  }

  boolean partsAreListed() {
    return partsAreListed;
  }

  /** The part that a row names. Without a parts list it is added, one to an aircraft. */
  Optional<Part> part(RowReader row) {
    Optional<String> number = row.text(Field.PART_NUMBER);
    if (number.isEmpty() || parts.containsKey(number.get())) {
      return number.map(parts::get);
    }
    if (partsAreListed) {
      row.error(
          Field.PART_NUMBER, "unknown part " + number.get() + ": it is not in the parts table");
    }
    return type(row, Field.AIRCRAFT_TYPE)
        .map(type -> {
          Part part = parts.computeIfAbsent(number.get(), this::newPart);
          BomLine line = FleetFactory.eINSTANCE.createBomLine();
          line.setPart(part);
          type.getLines().add(line);
          return part;
        });
  }

  Part newPart(String number) {
    Part part = FleetFactory.eINSTANCE.createPart();
    part.setPartNumber(number);
    Contents.append(model.getParts(), part);
    return part;
  }

  StockHolding newHolding(Part part) {
    StockHolding holding = FleetFactory.eINSTANCE.createStockHolding();
    holding.setPart(part);
    Contents.append(model.getStock(), holding);
    return holding;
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

  /** The type that a row names, or else the model's only one. Empty if the row has failed. */
  Optional<AircraftType> type(RowReader row, Field column) {
    Optional<String> name = row.text(column);
    List<AircraftType> types = model.getAircraftTypes();
    if (name.isEmpty() && types.size() > 1) {
      row.error(column, "there are several aircraft types, so the row must name one");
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
    return type(row, Field.AIRCRAFT_TYPE).map(Assembly.class::cast);
  }

  /**
   * Whether the row is sound, and the first of its table to give a thing.
   *
   * @param what the thing in words
   * @param scope what else tells it from others
   */
  boolean isFirst(RowReader row, Field field, String what, Object... scope) {
    List<Object> key = List.of(row.place(field).atRow(0), what, List.of(scope));
    if (firstRows.containsKey(key)) {
      row.error(field, what + " is given twice (first in row " + firstRows.get(key) + ")");
    } else if (!row.failed()) {
      firstRows.put(key, row.number());
    }
    return !row.failed();
  }

  void fill(
      EObject element,
      Map<EStructuralFeature, Object> values,
      Origins.Source source,
      RowReader row) {
    values.forEach(element::eSet);
    origins.record(element, source, row.number());
  }
}
