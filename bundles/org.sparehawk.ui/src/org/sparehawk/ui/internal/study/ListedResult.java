package org.sparehawk.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Result;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.NavigatorEntry;

/** A result as the navigator lists it. It equals only itself. */
final class ListedResult {
  /** How a result came to be in the list. */
  enum Role {
    LATEST,
    PREVIOUS,
    PINNED,
    COMPARISON
  }

  /** One of a result's screens, by its index. */
  record Place(ListedResult result, int screen) {}

  private record Section(Place first) {}

  private final Role role;
  private final String name;
  private final Runner.Outcome outcome;
  private final List<ResultScreen> screens;

  /** A pin holds on to its model, which other results give up if memory runs short. */
  private final Optional<FleetModel> held;

  ListedResult(Role role, String name, Runner.Outcome outcome) {
    this.role = role;
    this.name = name;
    this.outcome = outcome;
    screens = ResultScreen.of(outcome.result());
    held = role == Role.PINNED ? outcome.model() : Optional.empty();
  }

  Role role() {
    return role;
  }

  String name() {
    return name;
  }

  Runner.Outcome outcome() {
    return outcome;
  }

  Result result() {
    return outcome.result();
  }

  Optional<FleetModel> model() {
    return held.or(outcome::model);
  }

  List<ResultScreen> screens() {
    return screens;
  }

  /** The screen with a title, or else the summary. */
  Place place(String title) {
    return new Place(
        this, Math.max(0, screens.stream().map(ResultScreen::title).toList().indexOf(title)));
  }

  /** The screen that matches one of another result. A table and a chart may share a title. */
  Place placeLike(Optional<Place> other) {
    ResultScreen wanted =
        other.map(at -> at.result().screens.get(at.screen())).orElse(screens.getFirst());
    return new Place(
        this,
        IntStream.range(0, screens.size())
            .filter(index ->
                screens.get(index).title().equals(wanted.title())
                    && screens.get(index).icon() == wanted.icon())
            .findFirst()
            .orElse(0));
  }

  /** A row for the summary, with the other screens within it. */
  NavigatorEntry entry(Consumer<Place> open) {
    Icons icon =
        switch (role) {
          case PINNED -> Icons.PIN;
          case COMPARISON -> Icons.COMPARE;
          case LATEST, PREVIOUS -> Icons.HISTORY;
        };
    Place summary = new Place(this, 0);
    return new NavigatorEntry(summary, name, icon, () -> open.accept(summary), entries(open));
  }

  /** The screens after the summary. A section that has several folds them. */
  List<NavigatorEntry> entries(Consumer<Place> open) {
    List<NavigatorEntry> entries = new ArrayList<>();
    int index = 1;
    while (index < screens.size()) {
      String section = screens.get(index).section();
      Place first = new Place(this, index);
      List<NavigatorEntry> group = new ArrayList<>();
      do {
        Place place = new Place(this, index);
        ResultScreen screen = screens.get(index++);
        group.add(
            new NavigatorEntry(
                place, screen.title(), screen.icon(), () -> open.accept(place), List.of()));
      } while (index < screens.size() && screens.get(index).section().equals(section));
      if (section.isEmpty() || group.size() == 1) {
        entries.addAll(group);
      } else {
        entries.add(
            new NavigatorEntry(
                new Section(first), section, Icons.RANGE, () -> open.accept(first), group));
      }
    }
    return entries;
  }
}
