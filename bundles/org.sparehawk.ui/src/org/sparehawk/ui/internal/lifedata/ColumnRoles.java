package org.sparehawk.ui.internal.lifedata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the columns of pasted rows without a header hold.
 *
 * @param roles empty for a column that is left out
 * @param sure whether nothing else is plausible, so that the user need not be asked
 */
record ColumnRoles(List<Optional<SheetColumn.Role>> roles, boolean sure) {
  static ColumnRoles guess(PastedCells cells, String unit) {
    List<Optional<SheetColumn.Role>> roles = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    boolean sure = true;
    for (int i = 0; i < cells.width(); i++) {
      List<String> filled = cells.column(i).stream().filter(cell -> !cell.isEmpty()).toList();
      long states = filled.stream().filter(cell -> SheetLine.isFailure(cell).isPresent()).count();
      long ages = filled.stream().filter(cell -> SheetLine.isAge(cell, unit)).count();
      Optional<SheetColumn.Role> role = Optional.of(SheetColumn.Role.LABEL);
      if (filled.isEmpty()) {
        role = Optional.empty();
      } else if (cells.width() == 1 || states < filled.size() && 2 * ages >= filled.size()) {
        numbers.add(i);
        role = Optional.empty();
      } else if (2 * states > filled.size()) {
        role = Optional.of(SheetColumn.Role.STATE);
        if (roles.contains(role) && ages == filled.size()) {
          role = Optional.of(SheetColumn.Role.COUNT);
          sure = false;
        }
      }
      roles.add(role);
    }
    numbers.sort(Comparator.comparingDouble(i -> -digits(cells.column(i))));
    if (numbers.size() == 2 && isInterval(cells, numbers, unit)) {
      roles.set(Collections.min(numbers), Optional.of(SheetColumn.Role.AGE));
      roles.set(Collections.max(numbers), Optional.of(SheetColumn.Role.END));
    } else {
      List<SheetColumn.Role> bySize = List.of(SheetColumn.Role.AGE, SheetColumn.Role.COUNT);
      for (int i = 0; i < Math.min(bySize.size(), numbers.size()); i++) {
        roles.set(numbers.get(i), Optional.of(bySize.get(i)));
      }
    }
    // Words beside unmarked ages may be states of a kind that is not known here.
    boolean wordsAlone =
        roles.contains(Optional.of(SheetColumn.Role.LABEL))
            && !roles.contains(Optional.of(SheetColumn.Role.STATE))
            && numbers.stream()
                .flatMap(i -> cells.column(i).stream())
                .noneMatch(SheetLine::isMarked);
    return new ColumnRoles(
        roles, sure && numbers.size() == 1 && !wordsAlone && fault(roles).isEmpty());
  }

  private static double digits(List<String> column) {
    return column.stream().mapToInt(String::length).average().orElse(0);
  }

  /** Whether the right column never lies below the left one, and is of a like size. */
  private static boolean isInterval(PastedCells cells, List<Integer> two, String unit) {
    int left = Collections.min(two);
    int right = Collections.max(two);
    try {
      for (List<String> row : cells.rows().values()) {
        SheetLine.NEW
            .with(SheetColumn.of(SheetColumn.Role.AGE), PastedCells.cell(row, left), unit)
            .with(SheetColumn.of(SheetColumn.Role.END), PastedCells.cell(row, right), unit)
            .checked();
      }
    } catch (IllegalArgumentException no) {
      return false;
    }
    return digits(cells.column(right)) - digits(cells.column(left)) < 1;
  }

  /** Why some roles make no table of lives, if they do not. */
  static Optional<String> fault(List<Optional<SheetColumn.Role>> roles) {
    List<SheetColumn.Role> given = roles.stream().flatMap(Optional::stream).toList();
    if (!given.contains(SheetColumn.Role.AGE)) {
      return Optional.of("One column must hold the age.");
    }
    return given.stream()
        .filter(role -> Collections.frequency(given, role) > 1)
        .findFirst()
        .map(role -> "Only one column can be “" + role.title() + "”.");
  }
}
