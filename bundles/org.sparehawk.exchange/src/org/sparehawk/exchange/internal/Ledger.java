package org.sparehawk.exchange.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Origins;

/**
 * Appends a table's records to those of the model. Each old record answers for at most one new one,
 * so the same export twice adds nothing, while two equal rows of one export both count. Only the
 * features that the table has columns for are compared or changed.
 */
final class Ledger {
  /** What makes a changed record the same record; an empty list where it cannot tell. */
  interface Identity extends Function<EObject, List<?>> {}

  private final RowOrigins fresh;
  private final List<Binding> columns;
  private final List<EObject> old;
  private final BitSet settled = new BitSet();
  private final BitSet answered = new BitSet();

  Ledger(List<EObject> old, RowOrigins fresh, List<Binding> columns) {
    this.old = old;
    this.fresh = fresh;
    this.columns = columns;
  }

  /** Sets aside the new records that the model already has, and counts them. */
  int skipUnchanged() {
    match(
        record -> {
          List<@Nullable Object> values = new ArrayList<>(columns.size());
          columns.forEach(column -> values.add(record.eGet(column.feature())));
          return values;
        },
        (record, index) -> {});
    return settled.cardinality();
  }

  /** Lets new records replace the old ones that have their identity. */
  void correct(Identity identity, Audit audit, Origins origins) {
    match(
        identity,
        (record, index) -> {
          EObject correction = fresh.elements().get(index);
          StringJoiner before = new StringJoiner(", ");
          StringJoiner after = new StringJoiner(", ");
          String name = Records.name(record);
          for (Binding column : columns) {
            Object was = record.eGet(column.feature());
            Object is = correction.eGet(column.feature());
            if (!Objects.equals(was, is)) {
              before.add(column.field().column() + " " + words(was));
              after.add(column.field().column() + " " + words(is));
              record.eSet(column.feature(), is);
            }
          }
          origins.record(record, fresh.source(), fresh.row(index));
          audit.corrected(
              fresh.row(index), Records.month(record), name, before.toString(), after.toString());
        });
  }

  private static String words(@Nullable Object value) {
    return switch (value) {
      case null -> "(blank)";
      case String text -> '"' + text + '"';
      case Double number -> Numbers.plain(number);
      default -> value.toString();
    };
  }

  /** Adds the remaining records, and counts them. */
  int appendRest() {
    List<EObject> records = fresh.elements();
    for (int i = settled.nextClearBit(0); i < records.size(); i = settled.nextClearBit(i + 1)) {
      Contents.append(old, records.get(i));
    }
    return records.size() - settled.cardinality();
  }

  /** Pairs open old and new records that have the same key, in their order. */
  private void match(Identity key, ObjIntConsumer<EObject> pair) {
    List<EObject> records = fresh.elements();
    if (answered.cardinality() == old.size()) {
      return;
    }
    Map<List<?>, Integer> firsts = new HashMap<>();
    int[] next = new int[records.size()];
    for (int i = settled.previousClearBit(records.size() - 1);
        i >= 0;
        i = settled.previousClearBit(i - 1)) {
      List<?> values = key.apply(records.get(i));
      if (!values.isEmpty()) {
        next[i] = Objects.requireNonNullElse(firsts.put(values, i), -1);
      }
    }
    for (int o = answered.nextClearBit(0);
        o < old.size() && !firsts.isEmpty();
        o = answered.nextClearBit(o + 1)) {
      List<?> values = key.apply(old.get(o));
      if (firsts.containsKey(values)) {
        int i = firsts.remove(values);
        if (next[i] >= 0) {
          firsts.put(values, next[i]);
        }
        settled.set(i);
        answered.set(o);
        pair.accept(old.get(o), i);
      }
    }
  }
}
