package org.sparehawk.planning.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A planning figure, and where it comes from. */
public record Figure(double value, Source source) {
  public static Optional<Figure> of(@Nullable Number value, Source source) {
    return value == null ? Optional.empty() : Optional.of(new Figure(value.doubleValue(), source));
  }
}
