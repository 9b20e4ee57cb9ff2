package org.sparehawk.cli.internal;

import java.util.List;
import org.sparehawk.model.InputException;

/** A word that may follow {@code sparehawk}. */
interface Command {
  String name();

  String description();

  List<Switch> switches();

  void run(Arguments arguments, Console console) throws InputException, UsageException;
}
