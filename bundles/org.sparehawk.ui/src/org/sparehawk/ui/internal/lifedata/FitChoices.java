package org.sparehawk.ui.internal.lifedata;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.PropertyForm;

/** The controls for how the sheet's data are fitted, and for what the calculator is asked. */
final class FitChoices {
  static final String BY = "by";
  static final String CONFIDENCE = "confidence";
  static final String PRESENT_AGE = "present-age";
  static final String B_LIFE = "b-life";
  static final String METHOD = "method";
  static final String SHAPE = "shape";

  private static final String USUAL_B_LIFE = "10";
  private static final String UNGROUPED = "Nothing";

  private final Composite box;
  private final Runnable listener;
  private final Combo distribution;
  private final Combo method;
  private final Text shape;
  private final Combo by;
  private final Text time;
  private final Text age;
  private final Text percent;
  private final Combo confidence;
  private List<String> groupings = List.of();

  /** What the user has chosen to group each data set by; an empty name for nothing. */
  private final Map<String, String> chosenGroupings = new HashMap<>();

  private String dataName = "";
  private String unit = DataSet.HOURS;

  FitChoices(Composite box, Runnable listener) {
    this.box = box;
    this.listener = listener;
    distribution =
        list(
            "Distribution",
            Stream.concat(
                Stream.of(Family.values()).map(one -> SheetColumn.title(one.words())),
                Stream.of("The best fit")));
    method = list("Method", Stream.of("Likelihood", "Rank regression"));
    shape =
        field("Known shape", "fitted", "A Weibull shape that is known from like parts (Weibayes).");
    by = list("Group by", Stream.of(UNGROUPED));
    by.addListener(SWT.Selection, event -> chosenGroupings.put(dataName, grouping().orElse("")));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, 4)
        .applyTo(Controls.heading(box, "Calculator", 0));
    time = field("Reliability over", "", "The time to be survived, in the unit of the ages.");
    age = field("From age", "0", "The present age of a unit that still works.");
    percent =
        field("B-life at (%)", USUAL_B_LIFE, "Gives the age by which this percentage has failed.");
    confidence = labelled("Confidence", () -> new Combo(box, SWT.DROP_DOWN));
    confidence.setItems("60%", "80%", "90%", "95%", "99%");
    confidence.setText("90%");
    confidence.setToolTipText("Of all the bounds, which are two-sided.");
    confidence.addListener(SWT.Modify, event -> listener.run());
  }

  private <T extends Control> T labelled(String label, Supplier<@NonNull T> maker) {
    Controls.label(box, label);
    T control = Controls.wide(maker.get());
    control.setData(PropertyForm.LABEL, label);
    return control;
  }

  private Combo list(String label, Stream<String> items) {
    Combo list = labelled(label, () -> new Combo(box, SWT.READ_ONLY));
    items.forEach(list::add);
    list.select(0);
    list.addListener(SWT.Selection, event -> listener.run());
    return list;
  }

  private Text field(String label, String hint, String help) {
    Text field = labelled(label, () -> new Text(box, SWT.BORDER));
    field.setMessage(hint);
    field.setToolTipText(help);
    field.addListener(SWT.Modify, event -> listener.run());
    return field;
  }

  /** The column of groups parts the data until the user says otherwise. */
  void offer(DataSet set) {
    dataName = set.name();
    unit = set.unit();
    if (!groupings.equals(set.labelNames())) {
      groupings = set.labelNames();
      by.setItems(UNGROUPED);
      groupings.forEach(name -> by.add(SheetColumn.title(name)));
    }
    String wanted = chosenGroupings.getOrDefault(dataName, SheetColumn.GROUP);
    by.select(
        1
            + IntStream.range(0, groupings.size())
                .filter(i -> groupings.get(i).equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(-1));
    by.setEnabled(!groupings.isEmpty());
  }

  private Optional<String> grouping() {
    return Optional.of(by.getSelectionIndex()).filter(i -> i > 0).map(i -> groupings.get(i - 1));
  }

  /** Shows the time that is taken while none is typed. */
  void show(SheetFit fit) {
    if (time.getText().isBlank()) {
      time.setMessage(fit.settings().getOrDefault(SheetFit.TIME, ""));
    }
  }

  /**
   * The settings of the analysis, by name. What cannot apply to them is disabled.
   *
   * @throws IllegalArgumentException with a sentence on the field that cannot be read
   */
  Map<String, String> settings() {
    Optional<Family> family =
        Stream.of(Family.values()).skip(distribution.getSelectionIndex()).findFirst();
    // A line through ranks has no AICc by which it could be the best.
    method.setEnabled(family.isPresent());
    boolean byRanks = method.getEnabled() && method.getSelectionIndex() == 1;
    shape.setEnabled(!byRanks && family.equals(Optional.of(Family.WEIBULL)));
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(SheetFit.DATA, dataName);
    settings.put(SheetFit.DISTRIBUTION, family.map(Family::key).orElse(SheetFit.BEST));
    if (byRanks) {
      settings.put(METHOD, "rank-regression");
    }
    grouping().ifPresent(column -> settings.put(BY, column));
    settings.put(B_LIFE, USUAL_B_LIFE);
    read(settings, SHAPE, shape, shape.getText(), "");
    read(settings, SheetFit.TIME, time, time.getText(), unit);
    read(settings, PRESENT_AGE, age, age.getText(), unit);
    read(settings, B_LIFE, percent, percent.getText().replaceFirst("^[Bb]", ""), "%");
    read(settings, CONFIDENCE, confidence, confidence.getText(), "%");
    return settings;
  }

  private static void read(
      Map<String, String> settings, String name, Control field, String text, String unit) {
    if (text.isBlank() || !field.getEnabled()) {
      return;
    }
    try {
      BigDecimal number = NumberText.read(text, unit);
      boolean percentage =
          name.equals(CONFIDENCE) && (text.contains("%") || number.compareTo(BigDecimal.ONE) >= 0);
      String plain = number.toPlainString() + (percentage ? "%" : "");
      Settings.defaults(SheetFit.analysis()).with(name, plain);
      settings.put(name, plain);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          field.getData(PropertyForm.LABEL)
              + ": "
              + String.valueOf(e.getMessage()).replaceFirst("^--[\\w-]+:? ?", "")
              + ".",
          e);
    }
  }
}
