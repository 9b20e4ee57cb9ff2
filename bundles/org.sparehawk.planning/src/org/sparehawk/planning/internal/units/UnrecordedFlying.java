package org.sparehawk.planning.internal.units;

import org.sparehawk.planning.internal.Amount;
import org.sparehawk.planning.internal.Evidence;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.reliability.internal.schedule.Clock;

/**
 * An assembly that is stated to be older than the ledger makes it, such as an engine that is back
 * from a loan, has flown the difference with all that is in it.
 */
final class UnrecordedFlying {
  private UnrecordedFlying() {}

  /** To be called before the assembly takes the ages that the entry states. */
  static void passOn(Unit assembly, Entry entry, Book book) {
    pass(assembly, entry, Clock.HOURS, Clock.CYCLES, book);
    pass(assembly, entry, Clock.CYCLES, Clock.HOURS, book);
  }

  private static void pass(Unit assembly, Entry entry, Clock clock, Clock other, Book book) {
    Amount before = assembly.ageing(clock).ages.sinceNew();
    Double stated = entry.stated(clock).sinceNew();
    if (stated == null || !before.isKnown() || stated < before.value() + 1) {
      return;
    }
    Amount more = Amount.read(stated).minus(before);
    // Flying that was shared out or planned may be wrong by about a month's worth.
    boolean isSure =
        before.evidence().compareTo(Evidence.SPREAD) < 0
            || assembly.airframe instanceof Airframe on
                && more.value()
                    > on.log.flown(entry.day().minusMonths(1), entry.day(), clock).value();
    boolean otherIsOpen = isSure && entry.stated(other).sinceNew() == null;
    assembly.withContents(one -> {
      boolean isReadToday = one.last.day().equals(entry.day());
      // A unit that was built in after the assembly's last record shares none of its error.
      if (one == assembly
          || isReadToday && one.last.stated(clock).sinceNew() != null
          || !isSure && one.last.day().isAfter(assembly.last.day())) {
        return;
      }
      one.ageing(clock).ages = one.ageing(clock).ages.plus(more);
      if (otherIsOpen && entry.kind() == Entry.Kind.INSTALLATION) {
        one.ageing(other).weaken(Evidence.INCOMPLETE);
      }
      if (isSure) {
        book.state.note(
            Note.between(
                Note.Kind.ASSEMBLY_FLEW_MORE,
                entry.name(),
                assembly.last.record(),
                entry.record()));
      }
    });
  }
}
