package org.sparehawk.planning.internal.units;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Keys;

/** Works out which assembly holds a unit whose records name no parent. */
final class Enclosures {
  private final Book book;

  Enclosures(Book book) {
    this.book = book;
  }

  /**
   * Whether a unit must lie within the assembly at a position: there is only one such assembly, or
   * the positions have the same name, or the unit's begins with the assembly's, as "1-HPT" does.
   */
  private boolean isWithin(Unit unit, Places own, Places assemblies, String position) {
    long each = book.positions(assemblies.family, own.family);
    if (each * assemblies.positions != own.positions) {
      return false;
    }
    int length = position.length();
    return assemblies.positions == 1
        || each == 1 && unit.isAt(position) && !own.sharedNames.contains(Keys.of(position))
        || length > 0
            && unit.position.length() > length
            && unit.position.regionMatches(true, 0, position, 0, length)
            && !Character.isLetterOrDigit(unit.position.charAt(length));
  }

  /** Puts a unit into the innermost assembly that must hold it, or that was installed with it. */
  void adopt(Unit unit, Airframe airframe) {
    Places own = airframe.places(unit.family);
    Unit best = null;
    unit.isInNoAssembly = true;
    for (Part lead : own.enclosing) {
      Places assemblies = airframe.places(book.family(lead.getPartNumber()));
      // A part that is used nowhere else must be in one of them, however full they seem.
      unit.isInNoAssembly &=
          areFull(assemblies, own.family)
              && book.positions(assemblies.family, own.family) * assemblies.positions
                  < own.positions;
      List<Unit> holders =
          assemblies.units.stream()
              .filter(one -> isWithin(unit, own, assemblies, one.position))
              .toList();
      if (holders.isEmpty()
          && unit.last.kind() == Entry.Kind.INSTALLATION
          && book.positions(assemblies.family, own.family) * assemblies.positions
              == own.positions) {
        holders =
            assemblies.units.stream().filter(one -> unit.last.day().equals(one.installed)).toList();
      }
      if (holders.size() == 1
          && holders.getFirst().doubt().isEmpty()
          && !unit.holds(holders.getFirst())
          && (best == null
              || airframe.places(best.family).enclosing.size() < assemblies.enclosing.size())) {
        best = holders.getFirst();
      }
    }
    if (best != null) {
      unit.putInto(best);
    }
  }

  private boolean hasLevelBetween(Places assemblies, Places own) {
    return own.enclosing.stream()
        .anyMatch(lead -> book.positions(assemblies.family, book.family(lead.getPartNumber())) > 0);
  }

  /** Whether every such assembly is on record with all its units of a family. */
  private boolean areFull(Places assemblies, Family inner) {
    long each = book.positions(assemblies.family, inner);
    return assemblies.units.size() >= assemblies.positions
        && assemblies.units.stream().allMatch(one -> one.count(inner) >= each);
  }

  /**
   * An assembly leaves an aircraft. Of the units that name no parent, those that must be within it
   * go with it, and those that may be are in doubt.
   *
   * @param leaving null if it is not known which one leaves
   */
  void leave(Places assemblies, @Nullable Unit leaving, Entry entry) {
    String position =
        leaving == null || leaving.position.isEmpty() ? entry.position() : leaving.position;
    for (Places own : assemblies.airframe.within(assemblies.family)) {
      for (Unit unit : List.copyOf(own.units)) {
        if (unit.isInNoAssembly
            || !unit.last.day().isBefore(entry.day())
            || leaving != null && unit.holds(leaving)) {
          continue;
        }
        if (unit.parent != null) {
          // A parent that is known only by its serial number may be the assembly, or lie in it.
          if (unit.outermost().family.lead.isEmpty()
              && (leaving == null || hasLevelBetween(assemblies, own))) {
            Book.doubt(unit.outermost(), entry, false);
          }
          continue;
        }

        if (leaving != null && isWithin(unit, own, assemblies, position)) {
          unit.putInto(leaving);
        } else if (position.isEmpty()
            || assemblies.units.stream()
                .noneMatch(other ->
                    other != leaving
                        && !other.position.isEmpty()
                        && !other.isAt(position)
                        && isWithin(unit, own, assemblies, other.position))) {
          Book.doubt(unit, entry, false);
        }
      }
    }
  }
}
