package org.sparehawk.ui.internal.wizard;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;

/** A wizard that works on the model in the active editor, with all that has been typed into it. */
@NonNullByDefault({})
abstract class ModelWizard extends TaskWizard {
  final Optional<Session> session = Models.active();

  ModelWizard(String title) {
    super(title);
    session.ifPresent(open -> open.openEdits().apply());
  }

  @Override
  final boolean isReady() {
    return session.map(Session::settle).orElse(true);
  }
}
