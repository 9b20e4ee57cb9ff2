package org.sparehawk.exchange.internal;

import java.nio.charset.Charset;
import java.util.List;

/** Guesses which Windows code page a text is in, by how much each reading looks like words. */
final class CodePages {
  private static final int SAMPLE = 1 << 22;

  /** A code page and the letters beyond ASCII that its languages use, the commonest first. */
  private record Page(String name, String letters, boolean isLatin) {}

  /** The first wins where two read equally well. */
  private static final List<Page> PAGES =
      List.of(
          new Page("windows-1252", "éäüöáíóãçñåúßèàêøšžæõôâîëïûùìòýœ", true),
          new Page("windows-1250", "éáíóčšžćřěýłäüöąęăúżśđőůńşţľťňźűďîâô", true),
          new Page("windows-1251", "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфјіїєћљњђџъё", false),
          new Page("windows-1253", "αοιετσνηυρπκμλςίόάέδγήωχύθφώβξζψϊ", false));

  private CodePages() {}

  static Charset guess(byte[] bytes) {
    int first = 0;
    while (first < bytes.length && bytes[first] >= 0) {
      first++;
    }
    int from = Math.max(0, first - 1);
    int length = Math.min(SAMPLE, bytes.length - from);
    Page best = PAGES.get(0);
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Page page : PAGES) {
      double score =
          score(" " + new String(bytes, from, length, Charset.forName(page.name())) + " ", page);
      if (score > bestScore) {
        best = page;
        bestScore = score;
      }
    }
    return Charset.forName(best.name());
  }

  /** Accented letters stand between plain ones; Greek and Cyrillic letters stand together. */
  private static double score(String text, Page page) {
    double score = 0;
    for (int i = 1; i + 1 < text.length(); i++) {
      char letter = text.charAt(i);
      char before = text.charAt(i - 1);
      char after = text.charAt(i + 1);
      if (letter < 0x80 || "€£°µ×±–—‘’“”\u00a0".indexOf(letter) >= 0) {
        score += letter < 0x80 ? 0 : 1.5;
        continue;
      }
      int rank = page.letters().indexOf(Character.toLowerCase(letter));
      boolean besidePlain = isPlainLetter(before) || isPlainLetter(after);
      boolean besideOther = isOtherLetter(before) || isOtherLetter(after);
      boolean oddCase =
          Character.isUpperCase(letter) && Character.isLowerCase(before)
              || letter == 'ς' && Character.isLetter(after);
      if (rank < 0 || oddCase || (page.isLatin() ? besideOther && !besidePlain : besidePlain)) {
        score -= 1;
      } else if (page.isLatin()) {
        score += latin(letter, before, after);
      } else {
        score += 2 - (double) rank / page.letters().length() - (besideOther ? 0 : 1);
      }
    }
    return score;
  }

  /** Where Western text has the vowels è, æ and ø, Central European text has č, ć and ř. */
  private static double latin(char letter, char before, char after) {
    boolean byVowel = "aeiouyAEIOUY".indexOf(after) >= 0 || "aeouAEOU".indexOf(before) >= 0;
    char lower = Character.toLowerCase(letter);
    if ("èæøð".indexOf(lower) >= 0) {
      return byVowel ? 0.5 : 1.5;
    }
    return "čćřđł".indexOf(lower) >= 0 && !byVowel ? 1 : 1.5;
  }

  private static boolean isPlainLetter(char letter) {
    return letter < 0x80 && Character.isLetter(letter);
  }

  private static boolean isOtherLetter(char letter) {
    return letter >= 0x80 && Character.isLetter(letter);
  }
}
