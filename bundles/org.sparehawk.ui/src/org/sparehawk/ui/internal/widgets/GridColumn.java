package org.sparehawk.ui.internal.widgets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.edit.internal.Fields;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.internal.Caption;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.ui.internal.Session;

/**
 * A column of a {@link Grid}.
 *
 * @param width in characters, until it is fitted to its cells
 * @param number what it is sorted by, if it holds numbers; NaN for none
 * @param feature what a pasted cell is written to; without a property, only in a new record
 */
public record GridColumn<T>(
    String title,
    int width,
    Function<T, String> text,
    Optional<ToDoubleFunction<T>> number,
    Optional<Function<T, Optional<Property>>> property,
    Optional<EStructuralFeature> feature) {

  public static <T> GridColumn<T> text(String title, int width, Function<T, String> text) {
    return new GridColumn<>(
        title, width, text, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Edits a feature of the elements. */
  public static <T extends EObject> GridColumn<T> of(
      Session session, EStructuralFeature feature, int width) {
    Caption caption = Fields.caption(feature);
    Class<?> type = feature.getEType().getInstanceClass();
    GridColumn<T> column =
        new GridColumn<>(
            caption.label() + (caption.unit().isEmpty() ? "" : " (" + caption.unit() + ")"),
            width,
            row ->
                Fields.value(row, feature) instanceof BigDecimal money
                    ? shown(money)
                    : Fields.text(row, feature),
            Optional.empty(),
            Optional.of(row -> Optional.of(session.properties().of(row, feature))),
            Optional.of(feature));
    if (type == PartLife.class) {
      return column.sortedBy(row ->
          row.eGet(feature) instanceof PartLife life && LifeText.fault(life).isEmpty()
              ? Lives.distribution(life).mean()
              : Double.NaN);
    }
    boolean numbers =
        type == int.class || type == double.class || Number.class.isAssignableFrom(type);
    return numbers
        ? column.sortedBy(
            row -> row.eGet(feature) instanceof Number number ? number.doubleValue() : Double.NaN)
        : column;
  }

  private static String shown(BigDecimal money) {
    int decimals = Math.clamp(money.stripTrailingZeros().scale(), 2, 8);
    return String.format(Locale.ROOT, "%,." + decimals + "f", money);
  }

  /** Edits a property of the rows. */
  public static <T> GridColumn<T> of(String title, int width, Function<T, Property> property) {
    return new GridColumn<>(
        title,
        width,
        row -> property.apply(row).text(),
        Optional.empty(),
        Optional.of(row -> Optional.of(property.apply(row))),
        Optional.empty());
  }

  public GridColumn<T> sortedBy(ToDoubleFunction<T> value) {
    return new GridColumn<>(title, width, text, Optional.of(value), property, feature);
  }

  public GridColumn<T> pastedTo(EStructuralFeature written) {
    return new GridColumn<>(title, width, text, number, property, Optional.of(written));
  }

  /** A cell as it would be typed, without what is there only for the eye. */
  String copied(T row) {
    // An import takes a life only in the form of tables, which has all its digits too.
    if (row instanceof EObject element
        && feature
                .filter(element.eClass().getEAllStructuralFeatures()::contains)
                .map(element::eGet)
                .orElse(row)
            instanceof PartLife life) {
      return LifeText.format(life);
    }
    return property
        .flatMap(all -> all.apply(row))
        .map(Property::text)
        .orElseGet(() -> text.apply(row));
  }

  /** A column whose texts are numbers, with their unit added to the title. */
  public GridColumn<T> numeric(String unit) {
    ToDoubleFunction<T> value =
        row -> {
          String digits = text.apply(row).replaceAll("[,≤≥ ]|\\(.*", "");
          return digits.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
              ? Double.parseDouble(digits)
              : Double.NaN;
        };
    return new GridColumn<>(
        unit.isEmpty() ? title : title + " (" + unit + ")",
        width,
        text,
        Optional.of(value),
        property,
        feature);
  }

  /** The rows in this column's order; those without a number come last either way. */
  List<T> sort(List<T> rows, boolean descending) {
    record Keyed<R>(R row, double number, String text) {}
    List<Keyed<T>> keyed = new ArrayList<>();
    for (T row : rows) {
      keyed.add(
          number.isPresent()
              ? new Keyed<>(row, number.get().applyAsDouble(row), "")
              : new Keyed<>(row, 0, text.apply(row)));
    }
    Comparator<Keyed<T>> rising =
        Comparator.<Keyed<T>>comparingDouble(Keyed::number)
            .thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
    keyed.sort(
        Comparator.<Keyed<T>, Boolean>comparing(k -> Double.isNaN(k.number()))
            .thenComparing(descending ? rising.reversed() : rising));
    return keyed.stream().map(Keyed::row).toList();
  }
}
