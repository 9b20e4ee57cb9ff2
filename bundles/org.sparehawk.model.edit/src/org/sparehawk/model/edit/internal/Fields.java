package org.sparehawk.model.edit.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Labels;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.MonthlyQuantities;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.Reading;
import org.sparehawk.model.fleet.Utilisation;
import org.sparehawk.model.internal.Caption;

/**
 * Any feature of an element as text, and as a property. The list that holds an element stands for
 * its owner.
 */
public final class Fields {
  private static final Pattern COLUMN_ID =
      Pattern.compile("(?:^|(?<=, ))[a-z]++(?:_[a-z]++)++(?= |$)");
  private static final int MONTHS_A_LINE = 12;
  private static final Set<EStructuralFeature> LONG_TEXTS =
      Set.of(
          Literals.FLEET_MODEL__NOTES,
          Literals.MAINTENANCE_TASK__DESCRIPTION,
          Literals.EVENT__DESCRIPTION,
          Literals.CORRECTIVE_ACTION__DESCRIPTION);

  private Fields() {}

  /** Whether a feature is the list that holds an element, rather than one of its own. */
  static boolean isOwner(EStructuralFeature feature) {
    return feature instanceof EReference list && list.isMany() && list.isContainment();
  }

  public static Caption caption(EStructuralFeature feature) {
    return isOwner(feature)
        ? new Caption(
            Caption.words(feature.getEContainingClass().getName().replace("Maintenance", "")),
            "",
            "",
            "")
        : Caption.of(feature);
  }

  public static @Nullable Object value(EObject element, EStructuralFeature feature) {
    return isOwner(feature) ? element.eContainer() : element.eGet(feature);
  }

  public static String text(EObject element, EStructuralFeature feature) {
    return switch (value(element, feature)) {
      case PartLife life -> LifeWords.text(life);
      case EObject linked -> Names.of(linked);
      case List<?> several -> Links.names(element, (EReference) feature);
      case String months when feature == Literals.DEMAND_SERIES__QUANTITIES ->
          months.replaceAll("((?:\\S+ ){" + (MONTHS_A_LINE - 1) + "}\\S+) ", "$1\n");
      case String cells when isLabels(feature) -> cells.replaceFirst("\\|$", "");
      case String change
          when feature == Literals.CORRECTION__BEFORE
              || feature == Literals.CORRECTION__AFTER
              || feature == Literals.CORRECTION__TABLE ->
          COLUMN_ID.matcher(change).replaceAll(id -> id.group().replace('_', ' '));
      case null -> "";
      case Object other -> Attributes.text(other);
    };
  }

  /**
   * Gives a value to an element that is not in a model yet.
   *
   * @throws IllegalArgumentException with the field's label and the cause
   */
  public static void read(EObject loose, EAttribute attribute, String text) {
    try {
      loose.eSet(attribute, Attributes.value(attribute, text.strip()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(caption(attribute).label() + ": " + e.getMessage(), e);
    }
  }

  private static boolean isLabels(EStructuralFeature feature) {
    return feature == Literals.LIFE_RECORD__LABELS || feature == Literals.LIFE_DATA__LABEL_NAMES;
  }

  static Property property(FleetModel model, EObject element, EStructuralFeature feature) {
    Caption caption = caption(feature);
    Property property =
        Property.of(
                caption.label(),
                unit(model, feature),
                () -> text(element, feature),
                (text, edit) -> write(model, element, feature, text, edit))
            .withHint(caption.hint())
            .withHelp(caption.help());
    if (feature == Literals.DEMAND_SERIES__QUANTITIES) {
      return property.withStyle(Property.Style.PARAGRAPHS).withContent(Property.Content.SERIES);
    }
    if (LONG_TEXTS.contains(feature)) {
      return property.withStyle(Property.Style.PARAGRAPHS);
    }
    if (feature instanceof EAttribute attribute) {
      return aided(property, model, element, attribute);
    }
    if (feature.getEType() == Literals.PART_LIFE) {
      return feature == Literals.PART__LIFE
          ? property
              .withContent(Property.Content.LIFE)
              .withRemark(() ->
                  element.eGet(feature) instanceof PartLife life
                      ? LifeWords.remark(life, caption.unit())
                      : "")
          : property.withContent(Property.Content.DURATION);
    }
    List<String> choices = Links.choices(model, element, (EReference) feature);
    return choices.isEmpty()
        ? property.withOffering(Links.offering(model, element, (EReference) feature))
        : property.withChoices(choices);
  }

  private static Property aided(
      Property property, FleetModel model, EObject element, EAttribute attribute) {
    List<String> choices = Attributes.choices(attribute);
    if (!choices.isEmpty()) {
      return property.withChoices(choices).withHint(Attributes.text(attribute.getDefaultValue()));
    }
    if (attribute == Literals.ASSEMBLY__UNITS_REQUIRED) {
      return property.idleWhen(
          () -> onlyFor(element, Arrangement.KOUT_OF_N, Arrangement.COLD_STANDBY));
    }
    if (attribute == Literals.ASSEMBLY__SWITCH_RELIABILITY) {
      return property.idleWhen(() -> onlyFor(element, Arrangement.COLD_STANDBY));
    }
    return Mentions.offering(model, element, attribute)
        .map(names ->
            property
                .withOffering(names)
                .withRemark(() -> Mentions.remark(model, element, attribute)))
        .orElse(property);
  }

  private static String onlyFor(EObject assembly, Arrangement... needed) {
    return List.of(needed).contains(assembly.eGet(Literals.ASSEMBLY__ARRANGEMENT))
        ? ""
        : Stream.of(needed)
            .map(Attributes::text)
            .collect(Collectors.joining("” or “", "Only for “", "”."));
  }

  private static String unit(FleetModel model, EStructuralFeature feature) {
    return feature.getEType().getInstanceClass() == BigDecimal.class
        ? Objects.requireNonNullElse(model.getCurrency(), "")
        : caption(feature).unit();
  }

  private static void write(
      FleetModel model, EObject element, EStructuralFeature feature, String text, Edit edit) {
    if (feature.getEType() == Literals.PART_LIFE) {
      edit.set(element, feature, life(element, feature, text));
    } else if (feature instanceof EReference link) {
      Links.write(model, element, link, text, edit);
    } else if (feature == Literals.DEMAND_SERIES__QUANTITIES) {
      edit.set(element, feature, quantities(text));
    } else if (isLabels(feature)) {
      edit.set(element, feature, text.isEmpty() ? null : Labels.join(Labels.split(text + "|")));
    } else {
      if (Names.isKey(feature) && Names.key(element.eClass()).equals(Optional.of(feature))) {
        Attributes.requireFree(element, (EAttribute) feature, text);
      }
      EAttribute attribute = (EAttribute) feature;
      set(element, attribute, Attributes.value(attribute, text, unit(model, feature)), edit);
    }
  }

  /** Sets a value, and whatever has to stay in step with it. */
  private static void set(
      EObject element, EAttribute attribute, @Nullable Object value, Edit edit) {
    if (attribute == Literals.AIRCRAFT__AS_OF) {
      Totals.setDay((Aircraft) element, (LocalDate) value, edit);
    } else if (attribute == Literals.AIRCRAFT__FLIGHT_HOURS
        || attribute == Literals.AIRCRAFT__CYCLES) {
      Totals.setTotal((Aircraft) element, attribute, (Double) value, edit);
    } else if (attribute == Literals.READING__DATE) {
      Totals.setDay((Reading) element, (LocalDate) value, edit);
    } else {
      if (attribute == Literals.UTILISATION__DAY && value instanceof LocalDate day) {
        edit.set(element, Literals.UTILISATION__MONTH, YearMonth.from(day));
      } else if (attribute == Literals.UTILISATION__MONTH
          && ((Utilisation) element).getDay() instanceof LocalDate day
          && !YearMonth.from(day).equals(value)) {
        throw new IllegalArgumentException("the row is for " + day + "; change or clear its day");
      } else if (attribute == Literals.AIRCRAFT__REGISTRATION) {
        renameInTasks((Aircraft) element, String.valueOf(value), edit);
      }
      edit.set(element, attribute, value);
    }
  }

  /** Otherwise a directive would cease to apply to an aircraft that is registered anew. */
  private static void renameInTasks(Aircraft aircraft, String registration, Edit edit) {
    if (aircraft.getType() == null || Names.of(aircraft).isEmpty()) {
      return;
    }
    Pattern old =
        Pattern.compile(
            "(?iu)(?<![^\\s;,|])" + Pattern.quote(Names.of(aircraft)) + "(?![^\\s;,|])");
    for (MaintenanceTask task : aircraft.getType().getTasks()) {
      if (task.getAppliesTo() != null) {
        edit.set(
            task,
            Literals.MAINTENANCE_TASK__APPLIES_TO,
            old.matcher(task.getAppliesTo()).replaceAll(Matcher.quoteReplacement(registration)));
      }
    }
  }

  /** A number alone is the mean: of a Rayleigh life, and of an exponential time, as in tables. */
  private static @Nullable PartLife life(EObject part, EStructuralFeature feature, String text) {
    if (text.isEmpty()) {
      return null;
    }
    Optional<PartLife> before = Optional.ofNullable((PartLife) part.eGet(feature));
    PartLife life =
        LifeWords.read(
            text,
            feature == Literals.PART__LIFE ? LifeFamily.RAYLEIGH : LifeFamily.EXPONENTIAL,
            caption(feature).unit(),
            before);
    // The same life in other words keeps the record of where it came from.
    return before.filter(old -> LifeText.format(old).equals(LifeText.format(life))).orElse(life);
  }

  private static String quantities(String text) {
    double[] quantities =
        NumberText.cells(text).stream()
            .mapToDouble(
                word -> word.equals("-") ? Double.NaN : NumberText.read(word, "").doubleValue())
            .toArray();
    if (Arrays.stream(quantities).anyMatch(quantity -> quantity < 0)) {
      throw new IllegalArgumentException("a month's demand cannot be below 0");
    }
    return MonthlyQuantities.join(quantities);
  }
}
