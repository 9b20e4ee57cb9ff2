package org.sparehawk.analysis.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;

/** A part's data as the engines take them. */
public final class PartData {
  private static final int MOST_SOURCES = 10;
  private static final String PARAMETER = "[a-z]+=-?\\d+(?:\\.\\d+)?(?:E[-+]?\\d+)?";
  private static final Pattern WRITTEN_LIFE =
      Pattern.compile("\\b([A-Za-z]+): ?(" + PARAMETER + "(?:, ?" + PARAMETER + ")*)");

  private PartData() {}

  /** A setting for a life, or another random time, written as text with named parameters. */
  public static Setting<Life> lifeSetting(String name, String label) {
    return Setting.parsed(
        name,
        label,
        "a life such as weibull:shape=2.5,scale=1000",
        text -> Lives.distribution(LifeText.parse(text)));
  }

  /** A text, with each life that is written as weibull:shape=2.5,scale=1000 in rounded words. */
  public static String livesInWords(String text) {
    return WRITTEN_LIFE
        .matcher(text)
        .replaceAll(life ->
            (life.group(1).matches("weibull|rayleigh")
                    ? life.group(1).substring(0, 1).toUpperCase(Locale.ROOT)
                        + life.group(1).substring(1)
                    : life.group(1))
                + Stream.of(life.group(2).split(", ?"))
                    .map(parameter -> parameter.split("="))
                    .map(pair -> pair[0] + " " + figure(Double.parseDouble(pair[1])))
                    .collect(Collectors.joining(", ", ": ", "")));
  }

  /** Unlike a probability, a tiny time in a large unit keeps its digits. */
  public static String figure(double value) {
    return Figures.of(kindOf(value), value);
  }

  /** The kind of column that shows such a figure. */
  public static Column.Kind kindOf(double value) {
    return value > 0 && value < 1e-4 ? Column.Kind.RATE : Column.Kind.NUMBER;
  }

  /** States what the lives of these parts take for granted. */
  public static void noteLives(Result.Builder result, Collection<? extends Assembly> parts) {
    noteSources(result, parts);
    if (parts.stream()
        .anyMatch(p ->
            p instanceof Part part
                && part.getLife() != null
                && part.getLife().getFamily() == LifeFamily.NORMAL)) {
      result.assumption("A normal life is cut off at 0 hours, and the rest is scaled up to 100%.");
    }
    if (parts.stream()
        .anyMatch(part -> Lives.rayleighMean(part).isPresent() && !Lives.hasAdoptedLife(part))) {
      result.assumption(
          "A part that has only a mean life T is given a Rayleigh life, R(t) = exp(−π t² / 4T²):"
              + " its hazard rises in proportion to its age. That shape is assumed, not tested"
              + " against removals.");
    }
    if (parts.stream().anyMatch(p -> Lives.hasLife(p) && ((Part) p).getLife() == null)) {
      result.assumption(
          "A part that has only an MTBUR is given an exponential life with that mean: its hazard"
              + " does not depend on its age.");
    }
  }

  /** States where the adopted lives of these parts came from. */
  public static void noteSources(Result.Builder result, Collection<? extends Assembly> parts) {
    List<Part> adopted =
        parts.stream().filter(Lives::hasAdoptedLife).map(Part.class::cast).distinct().toList();
    for (Part part : adopted.subList(0, Math.min(MOST_SOURCES, adopted.size()))) {
      result.assumption("Source of the life of " + part.getPartNumber() + ": " + source(part));
    }
    if (adopted.size() > MOST_SOURCES) {
      result.assumption(
          "The model records the source of the lives of "
              + (adopted.size() - MOST_SOURCES)
              + " more of these parts.");
    }
  }

  private static String source(Assembly assembly) {
    return assembly instanceof Part part
            && part.getLife() != null
            && part.getLife().getSource() instanceof String source
        ? source
        : "";
  }
}
