package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sparehawk.ui.internal.NavigatorEntry;
import org.sparehawk.ui.internal.study.ListedResult.Role;

/** What one study has given while its model has been open. None of it is saved. */
final class StudyResults {
  private final List<ListedResult> results = new ArrayList<>();
  private String message = "Choose Run to see the result.";
  private int pins;

  Optional<ListedResult> latest() {
    return with(Role.LATEST).findFirst();
  }

  private Stream<ListedResult> with(Role role) {
    return results.stream().filter(one -> one.role() == role);
  }

  /** Why there is no latest result. */
  String message() {
    return message;
  }

  /** Takes the place of the latest result, which stays at hand as the previous one. */
  void say(String words) {
    message = words;
    latest()
        .ifPresent(last -> {
          results.removeIf(one -> one.role() != Role.PINNED);
          if (!isPinned(last)) {
            results.add(new ListedResult(Role.PREVIOUS, "Previous run", last.outcome()));
          }
        });
  }

  ListedResult add(Runner.Outcome outcome) {
    return replace(new ListedResult(Role.LATEST, "Latest run", outcome));
  }

  ListedResult addComparison(String other, Runner.Outcome outcome) {
    return replace(new ListedResult(Role.COMPARISON, "Against " + other, outcome));
  }

  private ListedResult replace(ListedResult result) {
    results.removeIf(one -> one.role() == result.role());
    results.addFirst(result);
    return result;
  }

  boolean isPinned(ListedResult result) {
    return with(Role.PINNED).anyMatch(pin -> pin.outcome() == result.outcome());
  }

  ListedResult pin(ListedResult result) {
    ListedResult pinned = new ListedResult(Role.PINNED, "Pin " + ++pins, result.outcome());
    results.add(pinned);
    if (result.role() == Role.PREVIOUS) {
      results.remove(result);
    }
    return pinned;
  }

  Optional<ListedResult> lastPin() {
    return with(Role.PINNED).reduce((one, later) -> later);
  }

  void remove(ListedResult result) {
    results.remove(result);
  }

  /** The runs with which the latest can be compared. */
  List<ListedResult> earlier() {
    return Stream.concat(with(Role.PINNED), with(Role.PREVIOUS))
        .filter(one -> latest().filter(last -> last.outcome() == one.outcome()).isEmpty())
        .toList();
  }

  List<NavigatorEntry> entries(Consumer<ListedResult.Place> open) {
    List<NavigatorEntry> entries = new ArrayList<>();
    Stream.of(Role.COMPARISON, Role.PINNED, Role.PREVIOUS)
        .flatMap(this::with)
        .forEach(one -> entries.add(one.entry(open)));
    latest().ifPresent(last -> entries.addAll(last.entries(open)));
    return entries;
  }
}
