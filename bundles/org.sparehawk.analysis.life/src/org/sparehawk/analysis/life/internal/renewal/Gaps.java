package org.sparehawk.analysis.life.internal.renewal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;

/** The figures that the lives of a study lack, each of which has an option. */
public final class Gaps {
  private final Map<String, List<String>> lacking = new LinkedHashMap<>();

  /** Whether the value is there; if not, that is noted. */
  public boolean has(Subject subject, Setting<?> option, Optional<?> value) {
    if (value.isEmpty()) {
      lacking
          .computeIfAbsent("--" + option.name(), unused -> new ArrayList<>())
          .add(subject.name().orElse(""));
    }
    return value.isPresent();
  }

  /** Warns of what is left out, or refuses if nothing is left. */
  public void settle(Result.Builder result, boolean nothingLeft) throws InputException {
    if (nothingLeft) {
      boolean named = lacking.values().stream().anyMatch(names -> !names.contains(""));
      throw Scope.refusal(
          "give "
              + Words.list(List.copyOf(lacking.keySet()))
              + (named ? ", or enter the same for each part" : ""));
    }
    lacking.forEach((option, names) ->
        result.warning(
            "Left out, with no value of their own and no %s: %s."
                .formatted(option, Words.list(names))));
  }
}
