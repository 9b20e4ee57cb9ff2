package org.sparehawk.analysis;

import java.util.List;

/**
 * Leads from a row of one table to the rows of another that lie behind it.
 *
 * @param keys columns of both tables; the rows behind are those with the same cells in them
 */
public record Drill(String table, String records, List<String> keys) {
  public Drill {
    keys = List.copyOf(keys);
  }
}
