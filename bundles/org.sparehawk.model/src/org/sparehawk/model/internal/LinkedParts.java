package org.sparehawk.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;

/** Groups the part numbers that are interchangeable with or superseded by one another. */
public final class LinkedParts {
  private LinkedParts() {}

  /** For each part that has a link or is the target of one, a member that stands for its family. */
  public static Map<Part, Part> heads(List<Part> parts) {
    Map<Part, Part> heads = new HashMap<>();
    for (Part part : parts) {
      if (part.eIsSet(Literals.PART__INTERCHANGEABLE_WITH)) {
        part.getInterchangeableWith().forEach(other -> join(heads, part, other));
      }
      if (part.getSupersededBy() != null) {
        join(heads, part, part.getSupersededBy());
      }
    }
    List.copyOf(heads.keySet()).forEach(part -> heads.put(part, head(heads, part)));
    return heads;
  }

  private static void join(Map<Part, Part> heads, Part one, Part other) {
    heads.putIfAbsent(one, one);
    heads.putIfAbsent(other, other);
    heads.put(head(heads, other), head(heads, one));
  }

  private static Part head(Map<Part, Part> heads, Part part) {
    Part at = part;
    while (heads.get(at) != at) {
      // Halving the way keeps a long chain of numbers quick.
      heads.put(at, heads.get(heads.get(at)));
      at = heads.get(at);
    }
    return at;
  }
}
