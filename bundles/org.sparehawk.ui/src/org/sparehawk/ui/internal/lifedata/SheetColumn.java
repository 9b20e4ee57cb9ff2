package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.List;
import org.sparehawk.model.Labels;
import org.sparehawk.model.fleet.LifeData;

/**
 * A column of the sheet.
 *
 * @param label for a grouping column, its place among those
 */
record SheetColumn(Role role, String title, int label) {
  /** The grouping column that the sheet offers to data that have none. */
  static final String GROUP = "group";

  /** What a column holds. */
  enum Role {
    AGE("Age"),
    END("Failed by"),
    STATE("State"),
    COUNT("Count"),
    ENTRY("Entry age"),
    LABEL("Group");

    private final String title;

    Role(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  static SheetColumn of(Role role) {
    return new SheetColumn(role, role.title, 0);
  }

  /** Interval ends and entry ages have a column only where the data have any. */
  static List<SheetColumn> of(LifeData data) {
    List<SheetColumn> columns = new ArrayList<>();
    columns.add(new SheetColumn(Role.AGE, "Age (" + DataSet.unitOf(data) + ")", 0));
    if (data.getRecords().stream().anyMatch(record -> record.getUpper() != null)) {
      columns.add(of(Role.END));
    }
    columns.addAll(List.of(of(Role.STATE), of(Role.COUNT)));
    if (data.getRecords().stream().anyMatch(record -> record.getEntry() > 0)) {
      columns.add(of(Role.ENTRY));
    }
    List<String> names = Labels.split(data.getLabelNames());
    for (int i = 0; i < Math.max(1, names.size()); i++) {
      columns.add(new SheetColumn(Role.LABEL, title(names.isEmpty() ? GROUP : names.get(i)), i));
    }
    return columns;
  }

  /** "part_number" as "Part number". */
  static String title(String name) {
    return name.isEmpty()
        ? name
        : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
  }
}
