package org.sparehawk.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Where in a file something stands. Parts that are not known are empty, or 0.
 *
 * @param row a table's row or a model file's line, from 1
 * @param column a table's header or a model file's attribute
 */
public record Place(String file, String sheet, int row, String column) {
  public static final Place NOWHERE = inFile("");

  public static Place inFile(String file) {
    return new Place(file, "", 0, "");
  }

  public Place atRow(int number) {
    return new Place(file, sheet, number, column);
  }

  public Place atColumn(String name) {
    return new Place(file, sheet, row, name);
  }

  @Override
  public String toString() {
    boolean modelFile = ModelFile.hasExtension(file);
    List<String> parts = new ArrayList<>();
    if (!file.isEmpty()) {
      parts.add(file);
    }
    if (!sheet.isEmpty()) {
      parts.add("sheet \"" + sheet + "\"");
    }
    if (row > 0) {
      parts.add((modelFile ? "line " : "row ") + row);
    }
    if (!column.isEmpty()) {
      parts.add(modelFile ? column : "column \"" + column + "\"");
    }
    return String.join(", ", parts);
  }
}
