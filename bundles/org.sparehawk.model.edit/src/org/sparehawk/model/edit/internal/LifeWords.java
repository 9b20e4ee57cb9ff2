package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.internal.Caption;

/**
 * A life as fields and cells show it: "3000 (Rayleigh)", "Weibull, shape 2.5, scale 1000". They
 * also take "MTBF 500", and the form of tables and commands.
 */
public final class LifeWords {
  private static final Pattern FAMILY =
      Pattern.compile(
          "\\(?\\b(rayleigh|exponential|weibull|gamma|lognormal|normal)\\b\\)?\\s*[:,]?");
  private static final String NAME = "\\b(mean|mtbf|shape|scale|threshold|mu|sigma|beta|eta)\\b";
  private static final Pattern PAIR = Pattern.compile(NAME + "\\s*[=:]?\\s*(.*?)[,;\\s]*");
  private static final Map<String, String> SYNONYMS =
      Map.of("mtbf", "mean", "beta", "shape", "eta", "scale");

  private LifeWords() {}

  /** With a capital only if it is a person's name. */
  public static String name(LifeFamily family) {
    return family == LifeFamily.RAYLEIGH || family == LifeFamily.WEIBULL
        ? Caption.words(family.getLiteral())
        : family.getLiteral();
  }

  /** Those that a life of the family can have; a threshold may be left out. */
  public static List<EAttribute> parameters(LifeFamily family) {
    List<EAttribute> all = new ArrayList<>(LifeText.parameters(family));
    if (family == LifeFamily.WEIBULL) {
      all.add(Literals.PART_LIFE__THRESHOLD);
    }
    return all;
  }

  /** Whether a parameter is a time, rather than a pure number. */
  public static boolean isTime(LifeFamily family, EAttribute parameter) {
    return family != LifeFamily.LOGNORMAL && parameter != Literals.PART_LIFE__SHAPE;
  }

  public static String text(PartLife life) {
    List<EAttribute> parameters = parameters(life.getFamily());
    if (parameters.size() == 1) {
      return Attributes.text(life.getMean()) + " (" + name(life.getFamily()) + ")";
    }
    return parameters.stream()
        .filter(parameter -> life.eGet(parameter) != null)
        .map(parameter -> ", " + parameter.getName() + " " + Attributes.text(life.eGet(parameter)))
        .collect(Collectors.joining("", name(life.getFamily()), ""));
  }

  /** What somebody who typed a mean alone may not expect; empty for other lives. */
  public static String remark(PartLife life, String unit) {
    if (life.getFamily() != LifeFamily.RAYLEIGH) {
      return "";
    }
    String mean = Attributes.text(life.getMean());
    return "Rayleigh with mean %s: a wear-out life. For an exponential, type “MTBF\u00a0%s”."
        .formatted((mean + " " + unit).strip(), mean);
  }

  /**
   * Reads a life.
   *
   * @param plain the family of which a number alone is the mean
   * @param before a parameter that still reads as it is shown of this life keeps its exact value
   * @throws IllegalArgumentException with a message for the user
   */
  public static PartLife read(
      String text, LifeFamily plain, String unit, Optional<PartLife> before) {
    String lower = text.toLowerCase(Locale.ROOT).replaceAll("\\h", " ");
    Matcher named = FAMILY.matcher(lower);
    LifeFamily family =
        named.find()
            ? LifeFamily.get(named.group(1))
            : lower.contains("mtbf") ? LifeFamily.EXPONENTIAL : plain;
    String rest = named.replaceFirst("").strip();
    if (rest.matches("[-+.\\d].*") && parameters(family).size() == 1) {
      rest = rest.endsWith("mtbf") ? "mean " + rest.replace("mtbf", "") : "mean " + rest;
    }
    PartLife life = FleetFactory.eINSTANCE.createPartLife();
    life.setFamily(family);
    for (String piece : rest.split("(?=" + NAME + ")")) {
      Matcher pair = PAIR.matcher(piece);
      String name = pair.matches() ? SYNONYMS.getOrDefault(pair.group(1), pair.group(1)) : "";
      EAttribute parameter =
          parameters(family).stream()
              .filter(one -> one.getName().equals(name) && !life.eIsSet(one))
              .findFirst()
              .orElseThrow(() -> notALife(text, family));
      Object exact =
          before
              .filter(old -> old.getFamily() == family)
              .map(old -> old.eGet(parameter))
              .orElse("");
      if (exact instanceof Double && Attributes.text(exact).equals(pair.group(2))) {
        life.eSet(parameter, exact);
      } else {
        life.eSet(parameter, number(pair.group(2), isTime(family, parameter), unit));
      }
    }
    LifeText.fault(life)
        .ifPresent(fault -> {
          throw new IllegalArgumentException(fault.replace(family.getLiteral(), name(family)));
        });
    return life;
  }

  private static double number(String text, boolean time, String unit) {
    return (time ? NumberText.read(text, unit) : NumberText.read(NumberText.withoutComma(text), ""))
        .doubleValue();
  }

  private static IllegalArgumentException notALife(String text, LifeFamily family) {
    List<EAttribute> needed = LifeText.parameters(family);
    return new IllegalArgumentException(
        needed.size() == 1
            ? "“%s” is not a life; write a mean, “MTBF 500” or “Weibull, shape 2.5, scale 1000”"
                .formatted(text)
            : "a %s life needs “%s” and “%s”, each once and followed by its number"
                .formatted(name(family), needed.get(0).getName(), needed.get(1).getName()));
  }
}
