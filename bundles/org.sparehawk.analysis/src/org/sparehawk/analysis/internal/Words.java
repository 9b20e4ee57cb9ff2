package org.sparehawk.analysis.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** Pieces of sentences. */
public final class Words {
  private static final int MOST_NAMED = 8;

  private Words() {}

  /** "a, b and c", cut short after a few. */
  public static String list(List<String> names) {
    if (names.size() > MOST_NAMED) {
      return String.join(", ", names.subList(0, MOST_NAMED))
          + " and "
          + Figures.decimals(names.size() - MOST_NAMED, 0)
          + " more";
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Warns with a sentence whose %s stands for the assemblies, if there are any. */
  public static void warn(
      Result.Builder result, String sentence, Collection<? extends Assembly> assemblies) {
    if (!assemblies.isEmpty()) {
      String names = list(assemblies.stream().map(Structure::label).toList());
      result.warning(sentence.replace("%s", names));
    }
  }

  /** "1 part", "2 parts". */
  public static String count(long count, String noun) {
    return Figures.decimals(count, 0) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "304634-2 (Igniter)". */
  public static String named(Assembly assembly) {
    return Structure.label(assembly) + name(assembly).map(name -> " (" + name + ")").orElse("");
  }

  /** A part's name; an aircraft type's name is its label already. */
  public static Optional<String> name(Assembly assembly) {
    return Optional.ofNullable(assembly instanceof Part ? assembly.getName() : null)
        .filter(name -> !name.equals(Structure.label(assembly)));
  }

  public static String hours(double hours) {
    return Figures.number(hours) + " flight hours";
  }

  public static String money(FleetModel model, double amount) {
    return (Figures.of(Column.Kind.MONEY, amount) + " " + Columns.currency(model)).strip();
  }

  /** A setting's choice as the enumeration's constant, and as results name a method. */
  public static String constant(String choice) {
    return choice.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
