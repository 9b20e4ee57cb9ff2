package org.sparehawk.ui.internal.commands;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.sparehawk.ui.internal.Models;

/** Hands a command to the model in the active editor. */
public final class SessionHandler extends LiveHandler {
  @Override
  @NonNullByDefault({})
  Optional<IAction> action(String id) {
    return Models.active().flatMap(session -> session.action(id));
  }
}
