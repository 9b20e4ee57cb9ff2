package org.sparehawk.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.internal.FleetValidator;
import org.sparehawk.model.internal.ModelRules;
import org.sparehawk.model.internal.Ranges;

/** The rules that a model must keep before it is analysed. */
public final class Validation {
  static {
    FleetValidator.register();
  }

  private Validation() {}

  /** Every problem of the model: cycles, duplicates, values out of range, missing links. */
  public static List<Problem> check(FleetModel model) {
    return new ModelRules(model).problems();
  }

  /** Why an attribute cannot take a value, if it cannot. */
  public static Optional<String> fault(EAttribute attribute, @Nullable Object value) {
    return Ranges.fault(attribute, value);
  }
}
