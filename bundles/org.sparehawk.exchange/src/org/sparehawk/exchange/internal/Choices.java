package org.sparehawk.exchange.internal;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/** The words by which tables name the model's enumerations. */
final class Choices {
  private static final Pattern OUT_OF = Pattern.compile("(\\d{1,6})(?:outof|of|oo)(?:\\d+|n)");

  private Choices() {}

  /** Reads the arrangement and units required of a row into values by feature. */
  static void arrangement(RowReader row, BiConsumer<EAttribute, Object> values) {
    Optional<Object> required = row.value(Field.UNITS_REQUIRED, Literals.ASSEMBLY__UNITS_REQUIRED);
    Optional<Arrangement> given = row.parsed(Field.ARRANGEMENT, Choices::arrangement);
    Matcher outOf = OUT_OF.matcher(Texts.key(row.cell(Field.ARRANGEMENT).text()));
    if (required.isEmpty() && outOf.matches()) {
      required = Optional.of(Integer.valueOf(outOf.group(1)));
    }
    if (required.isPresent()) {
      if (given.orElse(Arrangement.KOUT_OF_N) != Arrangement.KOUT_OF_N) {
        row.error(Field.UNITS_REQUIRED, "it applies only to the arrangement k-out-of-n");
      }
      given = Optional.of(Arrangement.KOUT_OF_N);
      values.accept(Literals.ASSEMBLY__UNITS_REQUIRED, required.get());
    }
    given.ifPresent(arrangement -> values.accept(Literals.ASSEMBLY__ARRANGEMENT, arrangement));
  }

  private static Arrangement arrangement(String text) {
    return switch (Texts.key(text)) {
      case "series", "serial" -> Arrangement.SERIES;
      case "parallel" -> Arrangement.PARALLEL;
      case "koutofn", "kofn", "koon" -> Arrangement.KOUT_OF_N;
      default -> {
        if (!OUT_OF.matcher(Texts.key(text)).matches()) {
          throw unknown(text, "series, parallel or k-out-of-n");
        }
        yield Arrangement.KOUT_OF_N;
      }
    };
  }

  /** The numbers are the usual essentiality codes. */
  static Essentiality essentiality(String text) {
    return switch (Texts.key(text)) {
      case "nogo", "1" -> Essentiality.NO_GO;
      case "goif", "2" -> Essentiality.GO_IF;
      case "go", "3" -> Essentiality.GO;
      case "unknown" -> Essentiality.UNKNOWN;
      default -> throw unknown(text, "no-go (1), go-if (2) or go (3)");
    };
  }

  static Boolean flag(String text) {
    return switch (Texts.key(text)) {
      case "yes", "y", "true", "1" -> true;
      case "no", "n", "false", "0" -> false;
      default -> throw unknown(text, "yes or no");
    };
  }

  private static IllegalArgumentException unknown(String text, String expected) {
    return new IllegalArgumentException("\"" + text + "\" is not " + expected);
  }
}
