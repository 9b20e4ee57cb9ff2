package org.sparehawk.exchange.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Place;

/**
 * The text of rows by their number, made only when it is asked for: a preview shows few of many.
 */
final class RowTexts extends AbstractMap<Integer, List<String>>
    implements SortedMap<Integer, List<String>> {
  private final List<Grid.Row> rows;

  RowTexts(List<Grid.Row> rows) {
    this.rows = rows;
  }

  /** The index of the first row whose number is not below the given one. */
  private int indexOf(int number) {
    int found =
        Collections.binarySearch(
            rows,
            new Grid.Row(number, new CellStore(Place.NOWHERE), 0, 0),
            Comparator.comparingInt(Grid.Row::number));
    return found < 0 ? -found - 1 : found;
  }

  @Override
  public List<String> get(@Nullable Object key) {
    return key instanceof Integer number && containsKey(number)
        ? rows.get(indexOf(number)).texts()
        : super.get(key);
  }

  @Override
  public Set<Integer> keySet() {
    return rows.stream()
        .map(Grid.Row::number)
        .collect(
            Collectors.collectingAndThen(
                Collectors.toCollection(LinkedHashSet::new), Collections::unmodifiableSet));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key instanceof Integer number && !subMap(number, number + 1).isEmpty();
  }

  @Override
  @NonNullByDefault({})
  public Set<Map.Entry<@NonNull Integer, @NonNull List<@NonNull String>>> entrySet() {
    return new Entries();
  }

  @NonNullByDefault({})
  private final class Entries
      extends AbstractSet<Map.Entry<@NonNull Integer, @NonNull List<@NonNull String>>> {
    @Override
    public Iterator<Map.Entry<@NonNull Integer, @NonNull List<@NonNull String>>> iterator() {
      return rows.stream().map(row -> Map.entry(row.number(), row.texts())).iterator();
    }

    @Override
    public int size() {
      return rows.size();
    }
  }

  @Override
  public Comparator<? super Integer> comparator() {
    return Comparator.naturalOrder();
  }

  @Override
  public SortedMap<Integer, List<String>> subMap(Integer from, Integer to) {
    return new RowTexts(rows.subList(indexOf(from), indexOf(to)));
  }

  @Override
  public SortedMap<Integer, List<String>> headMap(Integer to) {
    return subMap(0, to);
  }

  @Override
  public SortedMap<Integer, List<String>> tailMap(Integer from) {
    return subMap(from, Integer.MAX_VALUE);
  }

  @Override
  public Integer firstKey() {
    return rows.getFirst().number();
  }

  @Override
  public Integer lastKey() {
    return rows.getLast().number();
  }
}
