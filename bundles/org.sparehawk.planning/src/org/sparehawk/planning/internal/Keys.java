package org.sparehawk.planning.internal;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Registrations, part numbers, serial numbers and positions as records are matched by them. */
public final class Keys {
  private Keys() {}

  /** Empty for none. */
  public static String of(@Nullable String name) {
    return name == null ? "" : name.strip().toUpperCase(Locale.ROOT);
  }

  /** Empty for a row about the whole fleet, whose aircraft import calls "fleet". */
  public static String ofAircraft(@Nullable String registration) {
    String key = of(registration);
    return key.equals("FLEET") ? "" : key;
  }
}
