package org.sparehawk.analysis.life.internal;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Short texts for headlines and cells. */
public final class Phrases {
  private Phrases() {}

  /** A headline's note, from those of its remarks that are not empty. */
  public static String note(String... remarks) {
    return Arrays.stream(remarks).filter(text -> !text.isEmpty()).collect(Collectors.joining("; "));
  }

  /** The remark, if it holds. */
  public static String when(boolean holds, String remark) {
    return holds ? remark : "";
  }

  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
