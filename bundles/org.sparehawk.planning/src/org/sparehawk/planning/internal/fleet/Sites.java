package org.sparehawk.planning.internal.fleet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.fleet.Site;

/** The sites, numbered so that each follows its parent. A model without any has one store, 0. */
public final class Sites {
  private final List<Site> sites = new ArrayList<>();
  private final Map<Site, Integer> numbers = new HashMap<>();
  private final Map<String, Site> byName = new HashMap<>();
  private final Set<Site> parents = new HashSet<>();

  /** Takes sites that have no loop. */
  public Sites(List<Site> listed) {
    for (Site site : listed) {
      Deque<Site> path = new ArrayDeque<>();
      for (Site at = site; at != null && !numbers.containsKey(at); at = at.getParent()) {
        path.addFirst(at);
      }
      for (Site next : path) {
        numbers.put(next, sites.size());
        sites.add(next);
      }
      byName.put(site.getName(), site);
      Optional.ofNullable(site.getParent()).ifPresent(parents::add);
    }
  }

  public int size() {
    return Math.max(1, sites.size());
  }

  /** What names no site belongs to the first top site. */
  public int number(@Nullable Site site) {
    return site == null ? 0 : numbers.getOrDefault(site, 0);
  }

  /** Empty for the one store of a model without sites. */
  public Optional<Site> site(int site) {
    return sites.isEmpty() ? Optional.empty() : Optional.of(sites.get(site));
  }

  public Optional<Site> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public String name(int site) {
    return site(site).map(Site::getName).orElse("the store");
  }

  /** The number of the site that supplies this one, or -1 at the top. */
  public int parent(int site) {
    return site(site).map(Site::getParent).map(this::number).orElse(SupplyNetwork.NO_PARENT);
  }

  public boolean isTop(int site) {
    return parent(site) == SupplyNetwork.NO_PARENT;
  }

  public boolean suppliesOthers(int site) {
    return site(site).filter(parents::contains).isPresent();
  }
}
