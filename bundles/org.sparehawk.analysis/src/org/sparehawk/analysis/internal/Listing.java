package org.sparehawk.analysis.internal;

import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;

/** Adds tables that may be empty or very long, so that a printed page says which. */
public final class Listing {
  /** About one page of short rows. */
  public static final int PAGE = 50;

  /** Ends the name of a long table's excerpt for print. */
  public static final String EXCERPT = "_shown";

  private Listing() {}

  /** Like {@link #add(Result.Builder, Table, String, int)}, with a page of rows. */
  public static void add(Result.Builder result, Table table, String ifEmpty) {
    add(result, table, ifEmpty, PAGE);
  }

  /** Prints the first rows, or a sentence if there are none. The data formats always get all. */
  public static void add(Result.Builder result, Table table, String ifEmpty, int most) {
    int rows = table.rows().size();
    if (rows > 0 && rows <= most) {
      result.table(table);
      return;
    }
    result.table(copy(table, table.name(), table.title(), Table.Layout.DATA, rows));
    if (rows == 0) {
      result.paragraph(ifEmpty);
    } else {
      excerpt(result, table, most);
    }
  }

  /** Prints the first rows of a table whose whole is in the result as data, and says so. */
  public static void excerpt(Result.Builder result, Table table, int most) {
    String all = Figures.decimals(table.rows().size(), 0);
    String title = "%s (the first %s of %s)".formatted(table.title(), most, all);
    result.table(copy(table, table.name() + EXCERPT, title, Table.Layout.ROWS, most));
    result.paragraph("All %s rows are in the XLSX workbook.".formatted(all));
  }

  /** The first rows of a table, under another name or layout. */
  public static Table copy(Table table, String name, String title, Table.Layout layout, int rows) {
    Table.Builder copy = table.like(name, title, layout);
    table.rows().stream().limit(rows).forEach(row -> copy.row(row.toArray()));
    return copy.build();
  }
}
