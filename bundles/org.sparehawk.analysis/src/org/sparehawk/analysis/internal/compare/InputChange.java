package org.sparehawk.analysis.internal.compare;

import java.util.List;
import org.sparehawk.analysis.Column;
import org.sparehawk.analysis.Table;

/**
 * A setting or a fact of the model that differs between the runs.
 *
 * @param record what it belongs to, as it reads within a sentence: "site North"
 * @param field empty for a record that was added or removed
 * @param words all of it as a phrase: "Shipping time of site North: 2 → 10 days"
 */
record InputChange(
    String record, String field, String before, String after, String change, String words) {
  static InputChange ofRecord(String record, boolean added, String contents) {
    String verb = added ? "added" : "removed";
    String held = contents.isEmpty() ? "present" : contents;
    return new InputChange(
        record, "", added ? "–" : held, added ? held : "–", verb, capital(record) + " " + verb);
  }

  static String capital(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static Table table(List<InputChange> changes, String name, String title) {
    Table.Builder table =
        Table.builder(
            name,
            title,
            Table.Layout.ROWS,
            Column.text("record", "Record"),
            Column.text("field", "Field"),
            Column.text("before", "Before"),
            Column.text("after", "After"),
            Column.text("change", "Change"));
    changes.forEach(
        one -> table.row(capital(one.record), one.field, one.before, one.after, one.change));
    return table.build();
  }
}
