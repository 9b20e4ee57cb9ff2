package org.sparehawk.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Validation;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.tests.Fixtures;

/** The model's rules, as EMF's own tools see them. */
class DiagnosticianTest {
  private static Part part(FleetModel model, String number) {
    Part part = FleetFactory.eINSTANCE.createPart();
    part.setPartNumber(number);
    model.getParts().add(part);
    return part;
  }

  private static Map<List<Object>, Long> counted(Stream<List<Object>> findings) {
    return findings.collect(Collectors.groupingBy(one -> one, Collectors.counting()));
  }

  @Test
  void aFaultNamesItsElementAndFeature() {
    FleetModel model = ModelFile.create();
    Part first = part(model, "A");
    Part twin = part(model, "A");
    List<Diagnostic> found = Diagnostician.INSTANCE.validate(model).getChildren();
    assertEquals(1, found.size());
    assertEquals(Diagnostic.ERROR, found.get(0).getSeverity());
    assertEquals("duplicate part number A", found.get(0).getMessage());
    assertEquals(List.of(twin, Literals.PART__PART_NUMBER), found.get(0).getData());
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(first).getSeverity());
    assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(twin).getSeverity());
  }

  @Test
  void aContextThatIsUsedAgainSeesTheChange() {
    FleetModel model = ModelFile.create();
    part(model, "A");
    Part twin = part(model, "A");
    Map<Object, Object> context = new HashMap<>();
    assertFalse(Diagnostician.INSTANCE.validate(model, null, context));
    twin.setPartNumber("B");
    assertTrue(Diagnostician.INSTANCE.validate(model, new BasicDiagnostic(), context));
  }

  @Test
  void aSpoiltExampleHasTheSameProblemsEachOnce() throws InputException {
    FleetModel model = ModelFile.load(Fixtures.ROOT.resolve("examples/airline.fleet"));
    assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(model).getSeverity());
    Random random = new Random(7);
    model
        .eAllContents()
        .forEachRemaining(element -> {
          for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (attribute.getEType() == EcorePackage.Literals.EDOUBLE_OBJECT
                && !attribute.isMany()
                && random.nextInt(20) == 0) {
              element.eSet(attribute, -1.0);
            }
          }
        });
    List<Problem> problems = Validation.check(model);
    assertTrue(problems.size() > 20);
    assertEquals(
        counted(
            problems.stream()
                .map(one ->
                    List.of(
                        one.isError(),
                        one.cause(),
                        List.of(one.element().orElseThrow(), one.feature().orElseThrow())))),
        counted(
            Diagnostician.INSTANCE.validate(model).getChildren().stream()
                .map(one ->
                    List.of(
                        one.getSeverity() == Diagnostic.ERROR, one.getMessage(), one.getData()))));
  }

  @Test
  void theRulesRunOnceForAllElements() {
    FleetModel model = ModelFile.create();
    IntStream.range(0, 2000).forEach(number -> part(model, "P" + number / 2));
    Set<Object> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Object, Object> context = new HashMap<>();
    Diagnostician watching =
        new Diagnostician() {
          @Override
          public boolean validate(
              EObject element, DiagnosticChain chain, Map<Object, Object> given) {
            boolean valid = super.validate(element, chain, given);
            given.values().stream().filter(Record.class::isInstance).forEach(kept::add);
            return valid;
          }
        };
    BasicDiagnostic found = new BasicDiagnostic();
    watching.validate(model, found, context);
    assertEquals(1000, found.getChildren().size());
    assertEquals(1, kept.size());
  }
}
