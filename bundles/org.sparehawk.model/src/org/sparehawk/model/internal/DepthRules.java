package org.sparehawk.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.Site;

/** The limit on the depth of a bill of materials and of a tree of sites, far above real use. */
final class DepthRules {
  private static final int PART_LEVELS = 10_000;
  private static final int SITE_LEVELS = 100;
  private static final String TOO_DEEP = "%s is deeper than the limit of %s levels";

  private DepthRules() {}

  static void check(Structure structure, List<Site> sites, Findings findings) {
    parts(structure, findings);
    for (Site site : sites) {
      int level = 1;
      Site above = site.getParent();
      for (; above != null && above != site && level <= SITE_LEVELS; above = above.getParent()) {
        level++;
      }
      // A loop has no top, and is reported as a loop.
      if (above == null && level > SITE_LEVELS) {
        findings.error(
            site, Literals.SITE__PARENT, TOO_DEEP.formatted("site " + site.getName(), SITE_LEVELS));
      }
    }
  }

  private static void parts(Structure structure, Findings findings) {
    Map<Assembly, Integer> levels = new HashMap<>();
    for (Assembly assembly : structure.bottomUp().reversed()) {
      int level = levels.getOrDefault(assembly, assembly instanceof Part ? 1 : 0);
      for (BomLine line : assembly.getLines()) {
        if (line.getPart() instanceof Part part
            && levels.merge(part, level + 1, Math::max) > PART_LEVELS) {
          findings.error(
              line,
              Literals.BOM_LINE__PART,
              TOO_DEEP.formatted(Structure.label(part), PART_LEVELS));
          return;
        }
      }
    }
  }
}
