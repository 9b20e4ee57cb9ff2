package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.exchange.Sheet;
import org.sparehawk.exchange.internal.PastedTable;

/**
 * Carries out a paste as one step to undo. A row goes in whole or not at all. It runs in a job, and
 * hands the changes to the editing thread a little at a time.
 */
public final class Paste {
  private static final long SLICE_NANOS = 30_000_000;

  /** A cell that cannot be taken; the row is counted as on the clipboard. */
  public record Refusal(int row, String column, String text, String cause) {}

  /**
   * What was done or, unless {@code done}, what would be done without the refused rows.
   *
   * @param sound how many rows are not refused
   * @param refusedRows those rows with their header, as clipboard text
   */
  public record Outcome(
      boolean done,
      List<EObject> added,
      int sound,
      List<Refusal> refusals,
      String refusedRows,
      String words) {}

  private final Editing editing;
  private final PastePlan plan;
  private final String label;
  private final Map<PastePlan.Line, List<Refusal>> refused = new IdentityHashMap<>();

  public Paste(Editing editing, PastePlan plan, String label) {
    this.editing = editing;
    this.plan = plan;
    this.label = label;
  }

  /**
   * Pastes all rows, or none if some are refused.
   *
   * @param partly whether to paste the others all the same
   * @param editor runs a piece of work on the editing thread, and waits for it
   * @param progress may throw to cancel, which leaves the model as it was
   */
  public Outcome run(boolean partly, Executor editor, DoubleConsumer progress) {
    while (true) {
      int known = refused.size();
      Batch batch = new Batch(editing);
      PastedRecords records = new PastedRecords(editing, batch, plan, refused);
      boolean done = false;
      try {
        List<Runnable> steps = records.steps();
        for (int[] next = {0}; next[0] < steps.size(); ) {
          progress.accept((double) next[0] / steps.size());
          editor.execute(() -> batch.change(() -> slice(steps, next)));
        }
        records.validate();
        // Without the rows just refused, others may lack what they refer to; so it is tried again.
        if (refused.size() == known) {
          done = partly || refused.isEmpty();
          return outcome(done, records);
        }
      } finally {
        editor.execute(done ? () -> batch.commit(label) : batch::rollBack);
      }
    }
  }

  private static void slice(List<Runnable> steps, int[] next) {
    long start = System.nanoTime();
    while (next[0] < steps.size() && System.nanoTime() - start < SLICE_NANOS) {
      steps.get(next[0]++).run();
    }
  }

  private Outcome outcome(boolean done, PastedRecords records) {
    List<PastePlan.Line> out = plan.lines().stream().filter(refused::containsKey).toList();
    int sound = plan.lines().size() - out.size();
    int added = records.added().size();
    String counts =
        Stream.of(
                count(added, "added"),
                count(records.changed(), "changed"),
                count(sound - added - records.changed(), "unchanged"),
                count(out.size(), "refused"))
            .filter(count -> !count.isEmpty())
            .collect(Collectors.joining(", "));
    List<String> sentences =
        new ArrayList<>(List.of(label + ": " + (counts.isEmpty() ? "no rows" : counts) + "."));
    PastedTable table = plan.table();
    if (!table.header().isEmpty()) {
      sentences.add("The first row was read as the header.");
    }
    if (!table.unknown().isEmpty()) {
      sentences.add(
          "Left out, as this table has no such column: "
              + String.join(", ", table.unknown())
              + ".");
    }
    sentences.addAll(records.remarks());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    out.forEach(line -> rows.add(new ArrayList<>(line.row().written())));
    String text = new Sheet("", table.header(), rows).tabbed();
    return new Outcome(
        done,
        records.added(),
        sound,
        out.stream().flatMap(line -> refused.get(line).stream()).distinct().toList(),
        table.header().isEmpty() ? text.substring(text.indexOf('\n') + 1) : text,
        String.join(" ", sentences));
  }

  private static String count(int rows, String fate) {
    return rows == 0
        ? ""
        : String.format(Locale.ROOT, "%,d %s %s", rows, rows == 1 ? "row" : "rows", fate);
  }
}
