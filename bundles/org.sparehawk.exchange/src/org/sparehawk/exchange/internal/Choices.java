package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.fleet.ActionStatus;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.EventType;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.ShopOutcome;
import org.sparehawk.model.fleet.TaskAction;
import org.sparehawk.model.fleet.TaskKind;

/** The words by which tables name the model's enumerations and flags. */
public final class Choices {
  private static final Pattern OUT_OF = Pattern.compile("(\\d{1,6})(?:outof|of|oo)(?:\\d+|n)");
  private static final Pattern NO_FAULT =
      Pattern.compile(
          ".*\\b(nff|ntf|ndf|cnd|kein fehler|ohne befund|sin fall[oa]|no (fault|defect|trouble|failure)s?|not? (be )?(confirmed|duplicated?|reproduced?)|unconfirmed|test(ed|s)? (ok|good|serviceable))\\b.*|ok|none|serviceable");
  private static final Pattern PENDING =
      Pattern.compile(
          ".*\\b(pending|awaiting|tb[acd]|in (shop|repair|work))\\b.*|open|unknown|n a|na|");
  private static final Pattern INDUCED =
      Pattern.compile(".*\\b(induced|fod|mishandl\\w+|bird ?strike|lightning)\\b.*");

  private static final Set<String> YES =
      Set.of("yes", "y", "true", "t", "1", "x", "ja", "oui", "si");
  private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "non");

  /** By the key of each word, the values that it may stand for. */
  private static final Map<String, List<Enum<?>>> WORDS = new HashMap<>();

  static {
    words(Arrangement.SERIES, "serial");
    words(Arrangement.KOUT_OF_N, "kofn koon");
    words(Arrangement.COLD_STANDBY, "standby cold");
    words(Essentiality.NO_GO, "1 vital v");
    words(Essentiality.GO_IF, "2 essential e");
    words(Essentiality.GO, "3 desirable d");
    words(EventType.PIREP, "pireps pilot pilotreport pilotreports");
    words(EventType.MAREP, "mareps mirep maintenance maintenancereport maintenancereports");
    words(EventType.DELAY, "delays delayed technicaldelay dly");
    words(EventType.CANCELLATION, "cancellations cancelation cancelled canceled cancel cnx cnl");
    words(EventType.DIVERSION, "diversions diverted divert div airturnback");
    words(EventType.SHUTDOWN, "shutdowns ifsd inflightshutdown engineshutdown");
    words(EventType.SDR, "servicedifficultyreport");
    words(TaskAction.INSPECT, "inspection check test gvi det sdi opc fnc vck");
    words(TaskAction.SERVICE, "servicing lubricate lubrication lub svc");
    words(TaskAction.RESTORE, "restoration overhaul rst");
    words(TaskAction.DISCARD, "replace replacement scrap dis");
    words(TaskKind.TASK, "routine scheduled mpd amp inspection ali cmr");
    words(
        TaskKind.DIRECTIVE,
        "ad ads ead directives airworthinessdirective emergencyad easaad faaad cn lta");
    words(
        TaskKind.BULLETIN,
        "sb sbs asb msb bulletins servicebulletin alertservicebulletin sl sil serviceletter");
    words(ShopOutcome.NO_FAULT_FOUND, "nff");
    words(ActionStatus.OPEN, "new overdue");
    words(ActionStatus.IN_PROGRESS, "ongoing started wip");
    words(ActionStatus.CLOSED, "done complete completed");
    words(ActionStatus.CANCELLED, "canceled");
  }

  private Choices() {}

  private static void words(Enum<?> value, String words) {
    for (String word : words.split(" ")) {
      WORDS.computeIfAbsent(word, key -> new ArrayList<>()).add(value);
    }
  }

  /**
   * The value of an enumerated attribute.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static Object of(EAttribute attribute, String text) {
    EEnum type = (EEnum) attribute.getEAttributeType();
    return find(type, text)
        .orElseThrow(() ->
            unknown(
                text,
                "one of "
                    + type.getELiterals().stream()
                        .map(EEnumLiteral::getLiteral)
                        .collect(Collectors.joining(", "))));
  }

  static Optional<Object> find(EEnum type, String text) {

    String key = Texts.key(text);
    for (EEnumLiteral literal : type.getELiterals()) {
      if (literal.getLiteral().replace("-", "").equals(key)
          || WORDS.getOrDefault(key, List.of()).contains(literal.getInstance())) {
        return Optional.of(literal.getInstance());
      }
    }
    boolean counted = type == Literals.ARRANGEMENT && OUT_OF.matcher(key).matches();
    return counted ? Optional.of(Arrangement.KOUT_OF_N) : Optional.empty();
  }

  /** Takes the units required from "2 out of 3", and the arrangement from the units required. */
  static void completeArrangement(RowReader row, Map<EStructuralFeature, Object> values) {
    if (!row.isBlank(Field.ARRANGEMENT)) {
      Matcher outOf = OUT_OF.matcher(Texts.key(row.cell(Field.ARRANGEMENT).text()));
      if (outOf.matches()) {
        values.putIfAbsent(Literals.ASSEMBLY__UNITS_REQUIRED, Integer.valueOf(outOf.group(1)));
      }
    }
    if (values.containsKey(Literals.ASSEMBLY__UNITS_REQUIRED)) {
      Object arrangement =
          values.computeIfAbsent(Literals.ASSEMBLY__ARRANGEMENT, key -> Arrangement.KOUT_OF_N);
      if (!countsUnits(arrangement)) {
        row.error(
            Field.UNITS_REQUIRED,
            "it applies only to the arrangements k-out-of-n and cold-standby");
      }
    }
  }

  static boolean countsUnits(Object arrangement) {
    return arrangement == Arrangement.KOUT_OF_N || arrangement == Arrangement.COLD_STANDBY;
  }

  /** The class of a shop's finding. Words that say nothing else describe a fault. */
  public static ShopOutcome outcome(String finding) {
    String words = finding.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
    if (NO_FAULT.matcher(words).matches()) {
      return ShopOutcome.NO_FAULT_FOUND;
    } else if (PENDING.matcher(words).matches()) {
      return ShopOutcome.PENDING;
    }
    return INDUCED.matcher(words).matches() ? ShopOutcome.INDUCED : ShopOutcome.CONFIRMED;
  }

  /** The words that the user can give as the meaning of another. */
  static List<String> meanings(Field field, EAttribute attribute) {
    if (attribute.getEAttributeType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return switch (field) {
      case FAILED, CENSORED -> List.of("failed", "suspended");
      case SCHEDULED -> List.of("scheduled", "unscheduled");
      default -> List.of("yes", "no");
    };
  }

  public static boolean isEventType(String word) {
    return find(Literals.EVENT_TYPE, word).isPresent();
  }

  /** A table without a column of types may be named for its one type, as pireps.csv is. */
  public static Optional<EventType> eventTypeIn(String name) {
    return Stream.of(name.split("[^A-Za-z]+"))
        .flatMap(word -> find(Literals.EVENT_TYPE, word).stream())
        .map(EventType.class::cast)
        .findFirst();
  }

  public static boolean isTaskAction(String word) {
    return find(Literals.TASK_ACTION, word).isPresent();
  }

  public static Optional<TaskKind> taskKind(String word) {
    return find(Literals.TASK_KIND, word).map(TaskKind.class::cast);
  }

  public static boolean isYes(String word) {
    return isYesOrNo(word) && flag(Field.DEFERRED, word);
  }

  public static boolean isYesOrNo(String word) {
    return YES.contains(Texts.key(word)) || NO.contains(Texts.key(word));
  }

  public static Boolean flag(Field field, String text) {

    String key = text.matches("[-+.,\\d]+") ? text.replaceFirst("[.,]0+$", "") : Texts.key(text);
    if (YES.contains(key) || NO.contains(key)) {
      return YES.contains(key);
    }
    if (field == Field.FAILED || field == Field.CENSORED) {
      return LifeEnding.of(text)
          .filter(LifeEnding::isPlain)
          .map(ending -> ending.isFailure() == (field == Field.FAILED))
          .orElseThrow(
              () -> unknown(text, "a word for a failure or for a survivor, such as F or S"));
    }
    List<String> words =
        switch (field) {
          case SCHEDULED ->
              List.of(
                  " s sch sched scheduled planned ", " u uns unsch unsched unscheduled unplanned ");
          case MANDATORY -> List.of(" m mandatory ad ali cmr ", " f optional ");
          default -> List.of(" " + Texts.key(field.column()) + " ", " f ");
        };
    if (words.get(0).contains(" " + key + " ") || words.get(1).contains(" " + key + " ")) {
      return words.get(0).contains(" " + key + " ");
    }
    throw unknown(text, "yes or no");
  }

  private static IllegalArgumentException unknown(String text, String expected) {
    return new IllegalArgumentException(Texts.quoted(text) + " is not " + expected);
  }
}
