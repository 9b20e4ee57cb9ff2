package org.sparehawk.analysis.programme.internal.alerts;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.reliability.internal.programme.AtaCode;

/** What a part's name and ATA code say about its being a whole engine. */
final class EngineNames {
  /** The surest first. */
  enum Sign {
    /** "Engine", "Turbofan, left" or "CFM56-7B engine assembly". */
    NAMED,
    /** The code 72-00, or 72 with a name that could be an engine's model. */
    CODED,
    /** "Power plant", which is an engine with what is built on to it. */
    POWER_PLANT,
    /** The code of a whole engine or power plant, and nothing else. */
    UNCLEAR,
    NONE
  }

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Set<String> SECTION_CODES = words("7200 720000 8500 850000");
  private static final Set<String> CHAPTER_CODES = words("72 85");
  private static final Set<String> PLANT_CODES = words("71 7100 710000");
  private static final Set<String> ENGINE =
      words("engine eng turbofan turbojet turboprop turboshaft triebwerk");
  private static final Set<String> PLANT = words("powerplant");
  private static final Set<String> PLACES =
      words(
          "left right lh rh l r port starboard centre center inboard outboard inner outer no 1 2 3 4");
  private static final Set<String> FILLERS =
      words(
          "assembly assy complete basic bare main aircraft aero jet gas turbine piston hand number qec");
  private static final Set<String> PIECES =
      words(
          """
          accessory actuator apu auxiliary bearing blade blisk bolt bracket carburetor carburettor \
          case casing chamber combustor compressor cone control cooler core cover cowl cowling \
          crankshaft cylinder disc disk duct ecu eec exhaust fadec fan filter frame gasket gearbox \
          harness hose hpc hpt hub igniter impeller inlet kit liner lpc lpt magneto manifold module \
          mount nacelle nozzle nut plug probe pump pylon reverser ring rotor seal section sensor \
          shaft shroud spacer spinner spool starter stator tank tube valve vane wheel\
          """);

  private EngineNames() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private static List<String> split(String name) {
    String text = name.toLowerCase(Locale.ROOT).replaceAll("power[ -]plant", "powerplant");
    return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /**
   * @param name the part's name, or else its number
   * @param mayBeWhole whether anything else suggests a whole engine, such as parts within it
   */
  static Sign sign(String name, @Nullable String ata, boolean mayBeWhole) {
    String code = AtaCode.cut(ata, 6);
    boolean isWhole = SECTION_CODES.contains(code) || CHAPTER_CODES.contains(code);
    boolean isPlant = PLANT_CODES.contains(code);
    if (!isWhole && !isPlant && !code.equals(AtaCode.NONE) && !code.matches("7[012].*")) {
      return Sign.NONE;
    }
    List<String> words = split(name);
    if (isOnly(words, ENGINE)) {
      return Sign.NAMED;
    } else if (isOnly(words, PLANT)) {
      return Sign.POWER_PLANT;
    } else if (!isWhole && !isPlant || words.stream().anyMatch(EngineNames::isPiece)) {
      return Sign.NONE;
    }
    // "Engines" heads a group, and says nothing of their number.
    boolean isGroup = words.contains("engines") || words.contains("powerplants");
    boolean endsAsEngine =
        !words.isEmpty() && ENGINE.contains(words.getLast()) && !name.contains(",");
    boolean isLikely = SECTION_CODES.contains(code) || mayBeWhole || DIGIT.matcher(name).find();
    return !isGroup && (endsAsEngine || isWhole && isLikely) ? Sign.CODED : Sign.UNCLEAR;
  }

  /** Whether the words are one of some nouns, with no more than a place and a model. */
  private static boolean isOnly(List<String> words, Set<String> nouns) {
    return words.stream().anyMatch(nouns::contains)
        && words.stream()
            .allMatch(word ->
                nouns.contains(word)
                    || PLACES.contains(word)
                    || FILLERS.contains(word)
                    || DIGIT.matcher(word).find());
  }

  private static boolean isPiece(String word) {
    return PIECES.contains(word)
        || word.endsWith("s") && PIECES.contains(word.substring(0, word.length() - 1));
  }

  static boolean namesPlace(String name) {
    return split(name).stream().anyMatch(PLACES::contains);
  }
}
