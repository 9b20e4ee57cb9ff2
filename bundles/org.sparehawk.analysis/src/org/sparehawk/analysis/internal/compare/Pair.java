package org.sparehawk.analysis.internal.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Something in the earlier run, in the later one, or in both. */
record Pair<T>(Optional<T> before, Optional<T> after) {
  /**
   * Pairs things of equal keys, in the later order, followed by those that only the earlier list
   * has. Several of one key are paired in turn.
   */
  static <T> List<Pair<T>> byKey(List<T> before, List<T> after, Function<T, Object> key) {
    Map<Object, Integer> first = HashMap.newHashMap(before.size());
    int[] next = new int[before.size()];
    for (int i = before.size() - 1; i >= 0; i--) {
      Object name = key.apply(before.get(i));
      next[i] = first.getOrDefault(name, -1);
      first.put(name, i);
    }
    boolean[] taken = new boolean[before.size()];
    List<Pair<T>> pairs = new ArrayList<>();
    for (T later : after) {
      Object name = key.apply(later);
      int at = first.getOrDefault(name, -1);
      if (at >= 0) {
        taken[at] = true;
        first.put(name, next[at]);
      }
      pairs.add(
          new Pair<>(at < 0 ? Optional.empty() : Optional.of(before.get(at)), Optional.of(later)));
    }
    for (int i = 0; i < taken.length; i++) {
      if (!taken[i]) {
        pairs.add(new Pair<>(Optional.of(before.get(i)), Optional.empty()));
      }
    }
    return pairs;
  }

  /** Joins, in the later one's place, each two unmatched things that alone have some key. */
  static <T> List<Pair<T>> joinRest(List<Pair<T>> pairs, Function<T, Object> key) {
    Map<Object, List<Pair<T>>> rest = new HashMap<>();
    for (Pair<T> pair : pairs) {
      if (!pair.isMatched()) {
        rest.computeIfAbsent(key.apply(pair.latest()), any -> new ArrayList<>()).add(pair);
      }
    }
    List<Pair<T>> joined = new ArrayList<>();
    for (Pair<T> pair : pairs) {
      List<Pair<T>> alike =
          pair.isMatched() ? List.of() : rest.getOrDefault(key.apply(pair.latest()), List.of());
      if (alike.size() != 2 || alike.get(0).after.isPresent() == alike.get(1).after.isPresent()) {
        joined.add(pair);
      } else if (pair.after.isPresent()) {
        joined.add(new Pair<>(alike.get(0).before.or(alike.get(1)::before), pair.after));
      }
    }
    return joined;
  }

  boolean isMatched() {
    return before.isPresent() && after.isPresent();
  }

  String status() {
    return isMatched() ? "changed" : after.isPresent() ? "added" : "removed";
  }

  T latest() {
    return after.isPresent() ? after.get() : before.orElseThrow();
  }

  T earliest() {
    return before.isPresent() ? before.get() : after.orElseThrow();
  }

  Stream<T> both() {
    return Stream.concat(before.stream(), after.stream());
  }
}
