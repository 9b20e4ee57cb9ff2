package org.sparehawk.model.edit.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/** Properties that stand for one attribute of the model, with that attribute's rules. */
final class Attributes {
  private static final MathContext SHOWN = new MathContext(9);

  private Attributes() {}

  static Property of(EObject owner, EAttribute attribute, String label, String unit) {
    Property property =
        Property.of(
            label,
            unit,
            () -> text(owner.eGet(attribute)),
            (text, edit) -> edit.set(owner, attribute, value(attribute, text)));
    return attribute.getEType() instanceof EEnum choices
        ? property.withChoices(
            choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList())
        : property;
  }

  /** A text that must be there, and that no sibling of the owner may have. */
  static Property key(EObject owner, EAttribute attribute, String label) {
    return Property.of(
        label,
        "",
        () -> text(owner.eGet(attribute)),
        (text, edit) -> {
          if (text.isEmpty()) {
            throw new IllegalArgumentException("it cannot be empty");
          }
          if (owner.eContainer() != null
              && owner.eContainer().eGet(owner.eContainmentFeature()) instanceof List<?> siblings) {
            for (Object sibling : siblings) {
              if (sibling instanceof EObject other && text.equals(other.eGet(attribute))) {
                throw new IllegalArgumentException(text + " is already in use");
              }
            }
          }
          edit.set(owner, attribute, text);
        });
  }

  static String text(@Nullable Object value) {
    return switch (value) {
      case null -> "";
      case Double number when Double.isFinite(number) ->
          Numbers.plain(BigDecimal.valueOf(number).round(SHOWN).doubleValue());
      case BigDecimal amount when Math.abs(amount.scale()) < 100 -> amount.toPlainString();
      case Enumerator choice -> choice.getLiteral();
      default -> value.toString();
    };
  }

  static @Nullable Object value(EAttribute attribute, String text) {
    Class<?> type = attribute.getEType().getInstanceClass();
    if (text.isEmpty() && !type.isPrimitive() && !type.isEnum()) {
      return null;
    }
    if (type == String.class) {
      return text;
    }
    if (attribute.getEType() instanceof EEnum choices) {
      return Optional.ofNullable(choices.getEEnumLiteralByLiteral(text))
          .orElseThrow(() -> new IllegalArgumentException("choose one from the list"))
          .getInstance();
    }
    if (type == LocalDate.class) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException e) {
        throw new IllegalArgumentException("write a real date as YYYY-MM-DD", e);
      }
    }
    return number(attribute, type, text);
  }

  private static Object number(EAttribute attribute, Class<?> type, String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("it cannot be empty");
    }
    boolean percent = attribute == Literals.PART__SCRAP_SHARE && text.endsWith("%");
    BigDecimal number =
        percent
            ? Numbers.parse(text.substring(0, text.length() - 1)).movePointLeft(2)
            : Numbers.parse(text);
    Optional<String> fault = Validation.fault(attribute, number);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    if (type == int.class || type == Integer.class) {
      if (number.doubleValue() % 1 != 0) {
        throw new IllegalArgumentException("it must be a whole number");
      }
      return number.intValue();
    }
    return type == BigDecimal.class ? number : (Object) number.doubleValue();
  }
}
