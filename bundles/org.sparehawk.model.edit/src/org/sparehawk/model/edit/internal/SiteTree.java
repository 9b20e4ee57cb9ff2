package org.sparehawk.model.edit.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Site;

/** The sites as a tree. A file may hold a loop of sites, which must not hang the editor. */
public final class SiteTree {
  private SiteTree() {}

  /** The sites above one, nearest first. */
  public static List<Site> above(Site site) {
    Set<Site> above = new LinkedHashSet<>();
    Site next = site.getParent();
    while (next != null && next != site && above.add(next)) {
      next = next.getParent();
    }
    return List.copyOf(above);
  }

  /** Each site followed by those that it resupplies; sites in a loop come last. */
  static List<Site> outline(FleetModel model) {
    Map<Optional<Site>, List<Site>> below =
        model.getSites().stream()
            .collect(Collectors.groupingBy(site -> Optional.ofNullable(site.getParent())));
    Set<Site> outline = new LinkedHashSet<>();
    Deque<Site> open = new ArrayDeque<>(below.getOrDefault(Optional.empty(), List.of()));
    while (!open.isEmpty()) {
      Site site = open.pop();
      outline.add(site);
      below.getOrDefault(Optional.of(site), List.of()).reversed().forEach(open::push);
    }
    outline.addAll(model.getSites());
    return List.copyOf(outline);
  }
}
