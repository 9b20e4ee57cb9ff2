package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;

/** The problems of one import, each once, and no more for a table than a person could use. */
final class Problems {
  private final Set<Problem> listed = new LinkedHashSet<>();
  private final Map<List<Object>, Integer> counts = new HashMap<>();

  void add(Problem problem) {
    Place table = problem.place().atRow(0).atColumn("");
    if (listed.contains(problem)) {
      return;
    }
    int count = counts.merge(List.of(table, problem.isError()), 1, Integer::sum);
    if (count <= Limits.PROBLEMS_PER_TABLE) {
      listed.add(problem);
    }
  }

  List<Problem> list() {
    List<Problem> all = new ArrayList<>(listed);
    counts.forEach((key, count) -> {
      if (count > Limits.PROBLEMS_PER_TABLE) {
        boolean errors = key.get(1).equals(true);
        Problem more =
            Problem.error(
                (Place) key.get(0),
                "and "
                    + (count - Limits.PROBLEMS_PER_TABLE)
                    + (errors ? " more errors" : " more warnings"));
        all.add(errors ? more : more.asWarning());
      }
    });
    return all;
  }
}
