package org.sparehawk.analysis.spares.internal.classify;

import java.util.List;

/** A way to sort parts into three classes. */
enum Scheme {
  ABC("abc", "ABC", "A: most of the total", "B: the next share", "C: the rest"),
  FSN("fsn", "FSN", "F: fast", "S: slow", "N: non-moving"),
  SDE("sde", "SDE", "S: scarce", "D: difficult", "E: easy"),
  VED("ved", "VED", "V: vital", "E: essential", "D: desirable"),
  HML("hml", "HML", "H: high price", "M: medium price", "L: low price"),
  KIND(
      "kind",
      "Kind",
      "rotable: always repaired",
      "repairable: sometimes scrapped",
      "expendable: never repaired");

  private final String column;
  private final String label;
  private final List<String> classes;

  Scheme(String column, String label, String... classes) {
    this.column = column;
    this.label = label;
    this.classes = List.of(classes);
  }

  String column() {
    return column;
  }

  String label() {
    return label;
  }

  /** The letter or word of a class, counted from 0. */
  String code(int index) {
    return classes.get(index).split(": ")[0];
  }

  String meaning(int index) {
    return classes.get(index).split(": ")[1];
  }
}
