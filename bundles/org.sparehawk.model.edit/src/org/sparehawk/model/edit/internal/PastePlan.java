package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.exchange.ImportOptions;
import org.sparehawk.exchange.internal.PastedColumn;
import org.sparehawk.exchange.internal.PastedTable;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/** Which record each pasted row goes to. Making it changes nothing. */
public final class PastePlan {
  /**
   * Where the user is in the table.
   *
   * @param onwards the rows from the first selected one on, in the order shown; none below the last
   * @param column the index of the current one among those shown
   */
  public record Spot(
      List<? extends EObject> onwards, List<? extends EObject> selected, int column) {
    /** Below the last row. */
    public static Spot end(int column) {
      return new Spot(List.of(), List.of(), column);
    }
  }

  /**
   * A row, and its record unless it makes a new one.
   *
   * @param fault why it has no place; empty if it has
   */
  record Line(PastedTable.Row row, Optional<EObject> record, String fault) {}

  private final PasteTarget target;
  private final PastedTable table;
  private final List<EStructuralFeature> identity;
  private final List<Line> lines = new ArrayList<>();
  private final boolean named;
  private final boolean byName;

  /** Reads a text for a table. */
  public static PastedTable read(
      FleetModel model, PasteTarget target, int column, String text, ImportOptions options) {
    List<PastedColumn> inOrder = target.shown().subList(column, target.shown().size());
    return new PastedTable(text, inOrder, target.columns(), model, options);
  }

  /**
   * Rows that say which record they are about go to that record if they have a header, or are
   * pasted below the last row. Others go to the rows from the current one on; a single row goes to
   * all that are selected.
   */
  public PastePlan(FleetModel model, PasteTarget target, PastedTable table, Spot spot) {
    this.target = target;
    this.table = table;
    identity = new ArrayList<>(target.identity());
    identity.removeIf(
        feature -> feature.getEContainingClass() == Literals.AIRCRAFT_TYPE && !has(feature));
    named =
        identity.stream()
            .limit(
                target.type() == Literals.LAST_DONE || target.type() == Literals.UTILISATION
                    ? 2
                    : 1)
            .anyMatch(this::has);
    boolean namesAreFixed =
        target.fixed().stream()
            .filter(table.columns()::contains)
            .anyMatch(column -> column.feature().filter(identity::contains).isPresent());
    byName = named && (!table.header().isEmpty() || spot.onwards().isEmpty() || namesAreFixed);
    if (!byName
        && table.rows().size() == 1
        && table.header().isEmpty()
        && spot.selected().size() > 1) {
      spot.selected()
          .forEach(record -> lines.add(new Line(table.rows().getFirst(), Optional.of(record), "")));
    } else {
      place(model, spot);
    }
  }

  private void place(FleetModel model, Spot spot) {
    Map<List<String>, List<EObject>> known = new HashMap<>();
    for (EObject record : named ? target.records(model) : List.<EObject>of()) {
      known
          .computeIfAbsent(name(feature -> Fields.text(record, feature)), any -> new ArrayList<>(1))
          .add(record);
    }
    Map<List<String>, Integer> firstRows = new HashMap<>();
    int index = 0;
    for (PastedTable.Row row : table.rows()) {
      if (!byName && index < spot.onwards().size()) {
        lines.add(new Line(row, Optional.of(spot.onwards().get(index++)), ""));
      } else if (!row.isBlank()) {
        List<String> name = named ? name(feature -> text(row, feature)) : List.of();
        boolean nameless = String.join("", name).isEmpty();
        List<EObject> same = nameless ? List.of() : known.getOrDefault(name, List.of());
        String fault = "";
        if (!nameless && firstRows.containsKey(name)) {
          fault = "it is given twice, first in row " + firstRows.get(name);
        } else if (same.size() > 1) {
          fault = "the table has " + same.size() + " such rows, and nothing tells which is meant";
        } else if (!byName && !same.isEmpty()) {
          fault = "another row of the table has it already";
        } else if (same.isEmpty() && !target.fixed().isEmpty() && !spot.onwards().isEmpty()) {
          fault = "the catalogue has no such part; to add parts, paste into the empty last row";
        }
        firstRows.putIfAbsent(name, row.number());
        lines.add(new Line(row, same.stream().findFirst(), fault));
      }
    }
  }

  private boolean has(EStructuralFeature feature) {
    return table.columns().stream()
        .anyMatch(column -> column.feature().equals(Optional.of(feature)));
  }

  /** A day's flying is known by its day, whether or not its month is given too. */
  private List<String> name(Function<EStructuralFeature, String> texts) {
    return identity.stream()
        .map(feature ->
            feature == Literals.UTILISATION__MONTH
                    && !texts.apply(Literals.UTILISATION__DAY).isEmpty()
                ? ""
                : texts.apply(feature))
        .toList();
  }

  /** What a row gives for a feature, or else what a new record would get. */
  String text(PastedTable.Row row, EStructuralFeature feature) {
    for (PastedTable.Cell cell : row.cells()) {
      if (cell.column().feature().equals(Optional.of(feature)) && !cell.text().isEmpty()) {
        return cell.text();
      }
    }
    return target
        .linkToNear()
        .filter(feature::equals)
        .flatMap(link -> target.near())
        .map(Names::of)
        .orElse("");
  }

  /**
   * How many rows would be written over although they may have been meant to stay: by whole records
   * with a header, or by rows of other names.
   */
  public long replaced() {
    boolean whole = identity.isEmpty() && !table.header().isEmpty() && table.columns().size() > 1;
    boolean several = table.rows().size() > 1 || table.columns().size() > 1;
    List<Line> over = lines.stream().filter(line -> line.record.isPresent()).toList();
    return !byName && (whole || named && several && over.stream().anyMatch(this::renames))
        ? over.size()
        : 0;
  }

  private boolean renames(Line line) {
    return identity.stream()
        .filter(this::has)
        .anyMatch(feature ->
            !text(line.row, feature).equals(Fields.text(line.record.orElseThrow(), feature)));
  }

  /** The column under which a row's lack of a place is told. */
  Optional<EStructuralFeature> naming() {
    return identity.stream().filter(this::has).findFirst();
  }

  PasteTarget target() {
    return target;
  }

  PastedTable table() {
    return table;
  }

  List<Line> lines() {
    return lines;
  }
}
