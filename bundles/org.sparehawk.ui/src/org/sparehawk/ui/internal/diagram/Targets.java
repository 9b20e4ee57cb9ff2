package org.sparehawk.ui.internal.diagram;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.internal.diagram.Drawing.Spot;
import org.sparehawk.model.Structure;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;

/** Finds what a spot stands for in the live model, which may have changed since it was drawn. */
final class Targets {
  private Targets() {}

  /** A site; or the line that puts a part in this place, or else in any; or else the part. */
  static Optional<EObject> of(FleetModel model, Diagram.Kind kind, Spot spot) {
    String subject = spot.subject();
    Stream<? extends EObject> found =
        switch (kind) {
          case SUPPLY -> model.getSites().stream().filter(site -> subject.equals(site.getName()));
          case RELIABILITY ->
              Stream.<Stream<? extends EObject>>of(
                      lines(named(model, spot.owner()), subject),
                      lines(Uses.assemblies(model), subject),
                      named(model, subject))
                  .flatMap(some -> some);
        };
    return found.findFirst().map(EObject.class::cast);
  }

  private static Stream<Assembly> named(FleetModel model, String label) {
    return Uses.assemblies(model).filter(one -> Structure.label(one).equals(label));
  }

  private static Stream<BomLine> lines(Stream<Assembly> assemblies, String number) {
    return assemblies
        .flatMap(assembly -> assembly.getLines().stream())
        .filter(line -> line.getPart() != null && number.equals(line.getPart().getPartNumber()));
  }
}
