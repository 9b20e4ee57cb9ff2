package org.sparehawk.cli.internal;

import org.eclipse.jdt.annotation.Nullable;

/** The command line itself is wrong. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  UsageException(@Nullable String message) {
    super(message);
  }
}
