package org.sparehawk.planning.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is worked out when it is first asked for. */
public final class Lazy<T> {
  private final Supplier<T> maker;
  private Optional<T> value = Optional.empty();

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  public T get() {
    if (value.isEmpty()) {
      value = Optional.of(maker.get());
    }
    return value.get();
  }
}
