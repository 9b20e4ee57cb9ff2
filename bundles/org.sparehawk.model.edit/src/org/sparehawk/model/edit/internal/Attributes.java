package org.sparehawk.model.edit.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Validation;
import org.sparehawk.model.internal.Caption;

/** An attribute's values as text, with that attribute's rules. */
final class Attributes {
  private static final String YES = "yes";
  private static final String NO = "no";

  /** The choices that are not just their codes with spaces for hyphens. */
  private static final Map<String, String> WORDS =
      Map.of(
          "no-go", "no-go",
          "go-if", "go-if",
          "pirep", "pilot report",
          "marep", "maintenance report",
          "sdr", "service difficulty report",
          "a4", "A4",
          "letter", "Letter");

  private Attributes() {}

  private static String words(String code) {
    return WORDS.getOrDefault(code, code.replace('-', ' '));
  }

  /** The only texts allowed; empty if there is no such list. */
  static List<String> choices(EAttribute attribute) {
    if (attribute.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream().map(choice -> words(choice.getLiteral())).toList();
    }
    return attribute.getEType().getInstanceClass() == boolean.class ? List.of(NO, YES) : List.of();
  }

  /** A key must be there, and no sibling of the owner may have it. */
  static void requireFree(EObject owner, EAttribute key, String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("it cannot be empty");
    }
    if (owner.eContainer() != null
        && Edit.list(owner.eContainer(), owner.eContainmentFeature()).stream()
            .anyMatch(sibling -> text.equals(sibling.eGet(key)))) {
      throw new IllegalArgumentException(text + " is already in use");
    }
  }

  static String text(@Nullable Object value) {
    return switch (value) {
      case null -> "";
      case Double number when Double.isFinite(number) -> NumberText.shown(number);
      case BigDecimal amount when Math.abs(amount.scale()) < 100 -> amount.toPlainString();
      case Boolean flag -> flag ? YES : NO;
      case Enumerator choice -> words(choice.getLiteral());
      default -> value.toString();
    };
  }

  static @Nullable Object value(EAttribute attribute, String text) {
    return value(attribute, text, Caption.of(attribute).unit());
  }

  /** A number may have the unit with it. */
  static @Nullable Object value(EAttribute attribute, String text, String unit) {
    Class<?> type = attribute.getEType().getInstanceClass();
    if (text.isEmpty() && !type.isPrimitive() && !type.isEnum()) {
      return null;
    }
    if (type == String.class) {
      return text;
    }
    if (!choices(attribute).isEmpty()) {
      return choice(attribute, text);
    }
    if (type == LocalDate.class || type == YearMonth.class) {
      try {
        return type == LocalDate.class ? LocalDate.parse(text) : YearMonth.parse(text);
      } catch (DateTimeParseException e) {
        throw new IllegalArgumentException(
            type == LocalDate.class
                ? "write a real date as YYYY-MM-DD"
                : "write a month as YYYY-MM",
            e);
      }
    }
    if (text.isEmpty()) {
      throw new IllegalArgumentException("it cannot be empty");
    }
    String plain = NumberText.plain(text, unit);
    if (attribute.getName().matches(".*(Factor|ToMean)")) {
      NumberText.withoutComma(text);
    }
    return number(attribute, type, plain);
  }

  /** A pasted cell may hold the code that tables have. */
  private static Object choice(EAttribute attribute, String text) {
    if (attribute.getEType() instanceof EEnum choices) {
      for (EEnumLiteral choice : choices.getELiterals()) {
        if (text.equalsIgnoreCase(choice.getLiteral())
            || text.equalsIgnoreCase(words(choice.getLiteral()))) {
          return choice.getInstance();
        }
      }
    } else if (text.matches("(?i)yes|no|true|false")) {
      return text.matches("(?i)yes|true");
    }
    throw new IllegalArgumentException("choose one of: " + String.join(", ", choices(attribute)));
  }

  private static Object number(EAttribute attribute, Class<?> type, String text) {
    boolean percent = attribute.getName().matches(".*(Share|Reliability)") && text.endsWith("%");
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
      if (Math.abs(number.doubleValue()) > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("it is too large");
      }
      return number.intValue();
    }
    return type == BigDecimal.class ? number : (Object) number.doubleValue();
  }
}
