package org.sparehawk.exchange.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparehawk.exchange.ImportOptions;

/**
 * Tells installations from removals and ages, whose columns they share. The table's name decides
 * first, then its headers. Without any sign, it stays what its columns make it.
 */
final class InstallationSigns {
  private static final Pattern INSTALLATIONS =
      Pattern.compile(
          "install(?!ed ?(units?|parts?|comp))|\\b(fitted|fitments?|fittings|fits)\\b(?! (units?|parts?|comp))");
  private static final Pattern OTHERS = Pattern.compile("remov|\\b(ages?|status|llps?)\\b");

  private InstallationSigns() {}

  /** The header as that of installations if the signs say so, or else as it was found. */
  static Header settle(Header found, String name, ImportOptions options) {
    Optional<Header> read = found.as(TableKind.INSTALLATIONS, options);
    if (read.isEmpty() || read.get().columns().size() < found.score() - 2) {
      return found;
    }
    Header installations = read.get();
    if (namesInstallations(name)) {
      return installations;
    }
    boolean sameKind = found.kind() == TableKind.REMOVALS || found.kind() == TableKind.AGES;
    if (sameKind && (OTHERS.matcher(words(name)).find() || hasOwnColumns(found, installations))) {
      return found;
    }
    return hasOwnHeaders(installations)
            && (sameKind || installations.columns().size() >= found.score())
        ? installations
        : found;
  }

  /** Whether ages that stand beside the date were taken as those of that day on a guess. */
  static boolean isGuess(InputTable table) {
    return table.kind() == TableKind.INSTALLATIONS
        && !namesInstallations(table.name())
        && table.has(Field.TSN)
        && !(table.has(Field.PARENT_SERIAL) && isPlainDate(table.header()));
  }

  private static boolean namesInstallations(String name) {
    return INSTALLATIONS.matcher(words(name)).find() && !OTHERS.matcher(words(name)).find();
  }

  private static String words(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " ");
  }

  /** Whether removals or ages have a column that no list of installations would have. */
  private static boolean hasOwnColumns(Header found, Header installations) {
    return Stream.of(Field.AS_OF, Field.DATE, Field.HOURS, Field.REASON, Field.OUTCOME)
            .filter(found::has)
            .anyMatch(field -> !installations.columns().containsValue(found.columns().get(field)))
        || found.has(Field.AGE_HOURS) && Header.key(found.text(Field.AGE_HOURS)).startsWith("age");
  }

  private static boolean hasOwnHeaders(Header installations) {
    return !isPlainDate(installations)
        || Field.PART_NUMBER.rank(Header.key(installations.text(Field.PART_ON))) < 0
            && Field.PART_ON.rank(Header.key(installations.text(Field.PART_ON))) >= 0
        || installations.has(Field.PARENT_SERIAL)
        || installations.has(Field.MADE)
        || Stream.of(Field.TSN, Field.CSN, Field.TSO, Field.CSO).allMatch(installations::has);
  }

  private static boolean isPlainDate(Header installations) {
    return Field.INSTALL_DATE.rank(Header.key(installations.text(Field.INSTALL_DATE))) <= 0;
  }
}
