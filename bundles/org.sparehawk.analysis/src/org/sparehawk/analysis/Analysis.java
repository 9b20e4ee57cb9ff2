package org.sparehawk.analysis;

import java.util.List;
import java.util.Optional;
import org.sparehawk.model.InputException;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.reliability.Progress;

/**
 * A question that can be asked of a model. Register one as an OSGi service: its command, its form
 * and its report section follow from what it declares. It must be safe to call from any thread, and
 * must not change the model.
 */
public interface Analysis {
  /** The command's name: lower-case words joined by hyphens. Saved studies refer to it. */
  String id();

  String title();

  /** One sentence on what it answers. */
  String description();

  List<Setting<?>> settings();

  /**
   * Runs on a model that has passed validation.
   *
   * @throws InputException if the model lacks data, or the settings do not fit it
   */
  Result run(FleetModel model, Settings settings, Progress progress) throws InputException;

  /**
   * Quickly finds what would stop a run.
   *
   * @throws InputException as {@link #run} would
   */
  default void check(FleetModel model, Settings settings) throws InputException {}

  /**
   * Which settings matter for a model and the values given so far, and what there is to pick from.
   * It is asked after each change, so it must be quick, and must cope with a model that has errors.
   * Unless an analysis says otherwise, its first six settings are the main ones.
   */
  default Guidance guidance(FleetModel model, Settings given) {
    Guidance.Builder guidance = Guidance.builder();
    settings().stream().limit(6).forEach(guidance::main);
    return guidance.build();
  }

  /** The type of report in which its results appear. */
  default String report() {
    return "reliability";
  }

  /** Its place among the sections of that report; lower comes first. */
  default int order() {
    return 100;
  }

  /**
   * The settings with which it joins a report that has no saved study; empty to stay out.
   *
   * @param given the settings that the user gave for the report
   * @throws InputException if the model has data for it, but not enough
   */
  default Optional<Settings> defaultStudy(FleetModel model, Settings given) throws InputException {
    return Optional.empty();
  }
}
