package org.sparehawk.exchange.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.PartLife;

/**
 * A column that pasted cells can go to.
 *
 * @param names its title, and then the other headers that it goes by besides those of import
 * @param feature empty for a column that is worked out
 */
public record PastedColumn(List<String> names, Optional<EStructuralFeature> feature) {
  /** The stock of a site is left out, since "Qty" beside a part is as often the number fitted. */
  private static final List<Binding> BINDINGS =
      Stream.of(
              Binding.PART,
              Binding.STOCK,
              Binding.AIRCRAFT_TYPE,
              Binding.AIRCRAFT,
              Binding.READING,
              Binding.UNIT,
              Binding.SITE,
              Binding.SUPPLY,
              Binding.SHOP,
              Binding.CHECK,
              Binding.TASK,
              Binding.TASK_LINKS,
              Binding.MATERIAL,
              Binding.LAST_DONE,
              Binding.UTILISATION,
              Binding.EVENT,
              Binding.REMOVAL,
              Binding.INSTALLATION,
              Binding.ACTION,
              List.of(
                  Binding.of(Literals.PART__PART_NUMBER, Field.PART_NUMBER),
                  Binding.of(Literals.PART__INTERCHANGEABLE_WITH, Field.INTERCHANGEABLE_WITH),
                  Binding.of(Literals.PART__SUPERSEDED_BY, Field.SUPERSEDED_BY),
                  Binding.of(Literals.SITE__NAME, Field.SITE),
                  Binding.of(Literals.SITE__PARENT, Field.PARENT_SITE),
                  Binding.of(Literals.AIRCRAFT__REGISTRATION, Field.AIRCRAFT),
                  Binding.of(Literals.AIRCRAFT__TYPE, Field.TYPE_OF_AIRCRAFT),
                  Binding.of(Literals.CHECK_PACKAGE__NAME, Field.CHECK),
                  Binding.of(Literals.CHECK_PACKAGE__INCLUDES, Field.INCLUDES),
                  Binding.of(Literals.MAINTENANCE_TASK__CODE, Field.TASK),
                  Binding.of(Literals.DEMAND_SERIES__PART_NUMBER, Field.PART_NUMBER),
                  Binding.of(Literals.DEMAND_SERIES__SITE, Field.SITE),
                  Binding.of(Literals.LIFE_RECORD__TIME, Field.LIFE_HOURS),
                  Binding.of(Literals.LIFE_RECORD__FAILED, Field.FAILED, Field.CENSORED),
                  Binding.of(Literals.LIFE_RECORD__COUNT, Field.COUNT)))
          .flatMap(List::stream)
          .toList();

  /** The columns that name a linked record, or an owner. */
  private static final Map<EClass, Field> NAMING =
      Map.of(
          Literals.PART, Field.PART_NUMBER,
          Literals.SITE, Field.SITE,
          Literals.AIRCRAFT, Field.AIRCRAFT,
          Literals.AIRCRAFT_TYPE, Field.AIRCRAFT_TYPE,
          Literals.MAINTENANCE_TASK, Field.TASK,
          Literals.CHECK_PACKAGE, Field.CHECK);

  /** The columns of import that fill it. The first is in the unit that the model keeps. */
  List<Field> fields() {
    return BINDINGS.stream()
        .filter(binding -> feature.equals(Optional.of(binding.feature())))
        .map(Binding::fields)
        .findFirst()
        .orElseGet(() ->
            feature.stream()
                .filter(EReference.class::isInstance)
                .map(EReference.class::cast)
                .map(link -> link.isMany() ? link.getEContainingClass() : link.getEReferenceType())
                .filter(NAMING::containsKey)
                .map(NAMING::get)
                .toList());
  }

  boolean holds(Class<?> type) {
    return feature
        .filter(one -> type.isAssignableFrom(one.getEType().getInstanceClass()))
        .isPresent();
  }

  boolean holdsNumbers() {
    return Stream.of(Number.class, int.class, double.class, PartLife.class).anyMatch(this::holds);
  }

  boolean holdsDates() {
    return holds(LocalDate.class) || holds(YearMonth.class);
  }
}
