package org.sparehawk.model.edit.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;

/** Where parts are used. Each question is one pass over the model. */
public final class Uses {
  private Uses() {}

  public static Stream<Assembly> assemblies(FleetModel model) {
    return Stream.concat(model.getAircraftTypes().stream(), model.getParts().stream());
  }

  public static Optional<Part> part(FleetModel model, String number) {
    return model.getParts().stream()
        .filter(part -> number.equals(part.getPartNumber()))
        .findFirst();
  }

  /** The lines that hold any of the parts. */
  public static List<BomLine> of(FleetModel model, Predicate<Part> parts) {
    List<BomLine> lines = new ArrayList<>();
    assemblies(model)
        .forEach(assembly -> {
          for (BomLine line : assembly.getLines()) {
            if (line.getPart() != null && parts.test(line.getPart())) {
              lines.add(line);
            }
          }
        });
    return lines;
  }

  /** The lines from an aircraft type down to a line; empty if no type leads to it. */
  public static List<BomLine> pathTo(FleetModel model, BomLine line) {
    Deque<List<BomLine>> open = new ArrayDeque<>(List.of(List.of(line)));
    Set<EObject> seen = new HashSet<>();
    while (!open.isEmpty()) {
      List<BomLine> path = open.pop();
      EObject parent = path.get(0).eContainer();
      if (parent instanceof AircraftType) {
        return path;
      }
      if (parent != null && seen.add(parent)) {
        for (BomLine above : of(model, part -> part == parent).reversed()) {
          open.push(Stream.concat(Stream.of(above), path.stream()).toList());
        }
      }
    }
    return List.of();
  }

  /** Whether a part's number or name holds a text, in any case. */
  public static boolean matches(Part part, String text) {
    return holds(part.getPartNumber(), text) || holds(part.getName(), text);
  }

  private static boolean holds(@Nullable String whole, String text) {
    return whole != null && whole.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
  }

  /** The first of "stem 1", "stem 2" and so on that is free. */
  public static String freeName(String stem, Stream<String> taken) {
    Set<String> names =
        taken.filter(name -> name != null && name.startsWith(stem)).collect(Collectors.toSet());
    int number = 1;
    while (names.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
