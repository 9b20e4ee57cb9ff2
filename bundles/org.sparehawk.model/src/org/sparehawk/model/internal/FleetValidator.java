package org.sparehawk.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sparehawk.model.Problem;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage;

/**
 * The model's rules for EMF's Diagnostician. It asks about each element in turn, while the rules
 * need the whole model; so they run once, and their findings wait in its context.
 */
@NonNullByDefault({})
public final class FleetValidator implements EValidator {
  private static final String SOURCE = "org.sparehawk.model";

  private record Checked(FleetModel model, Map<EObject, List<Problem>> problems) {}

  private FleetValidator() {}

  public static void register() {
    EValidator.Registry.INSTANCE.putIfAbsent(FleetPackage.eINSTANCE, new FleetValidator());
  }

  @Override
  public boolean validate(
      EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    List<Problem> problems = problemsOf(element, context == null ? new HashMap<>() : context);
    if (diagnostics != null) {
      for (Problem problem : problems) {
        diagnostics.add(
            new BasicDiagnostic(
                problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                SOURCE,
                0,
                problem.cause(),
                Stream.concat(Stream.of(element), problem.feature().stream()).toArray()));
      }
    }
    return problems.stream().noneMatch(Problem::isError);
  }

  private static List<Problem> problemsOf(EObject element, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(element) instanceof FleetModel model)) {
      return List.of();
    }
    // A context may be used again after a change; a pass that begins at the root begins afresh.
    if (element == model
        || !(context.get(Checked.class) instanceof Checked known && known.model() == model)) {
      context.put(
          Checked.class,
          new Checked(
              model,
              new ModelRules(model)
                  .problems().stream()
                      .collect(Collectors.groupingBy(problem -> problem.element().orElse(model)))));
    }
    return ((Checked) context.get(Checked.class)).problems().getOrDefault(element, List.of());
  }

  @Override
  public boolean validate(
      EClass type, EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return validate(element, diagnostics, context);
  }

  /** Ranges belong to attributes, so a value has no rules of its own. */
  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return true;
  }
}
