package org.sparehawk.ui.internal.study;

import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;

/** The button that makes a result's proposal, in one step that can be undone. */
final class Adoption {
  private Adoption() {}

  /** Adds the button and its effect to a row, or nothing if the result proposes nothing. */
  static void offer(Composite row, Session session, Result result) {
    result
        .proposal()
        .ifPresent(proposal -> {
          Controls.button(row, Controls.literal(proposal.action()), () -> adopt(session, proposal));
          Controls.paragraph(row, proposal.effect());
        });
  }

  private static void adopt(Session session, Proposal proposal) {
    BusyIndicator.showWhile(
        session.shell().getDisplay(),
        () -> {
          try {
            session.tell(
                session.editing().record(proposal.action(), proposal.change())
                    ? "Adopted. Undo brings back what the model had."
                    : "The model has this already.");
          } catch (IllegalArgumentException e) {
            session.tell("Not adopted: " + e.getMessage());
          } catch (RuntimeException e) {
            session.tell("Not adopted: " + Work.describe(Work.unexpected(e)));
          }
        });
  }
}
