package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.analysis.Chart;
import org.sparehawk.analysis.Figures;
import org.sparehawk.model.edit.internal.LifeWords;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;
import org.sparehawk.ui.internal.chart.ChartPane;

/** Chooses a distribution and its parameters, beside its curve. */
@NonNullByDefault({})
public final class LifeDialog extends Dialog {
  private static final int MOST_PARAMETERS = 3;
  private static final double LOGNORMAL_SIGMA = 0.5;

  private record Family(LifeFamily family, String title, String about) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              LifeFamily.EXPONENTIAL,
              "Exponential (MTBF)",
              "A constant rate: an old unit is as good as a new one."),
          new Family(
              LifeFamily.RAYLEIGH,
              "Rayleigh (wear-out)",
              "The rate rises in step with age, as for a Weibull shape of 2."),
          new Family(
              LifeFamily.WEIBULL,
              "Weibull",
              "The rate falls with age for a shape below 1, and rises for one above 1."),
          new Family(LifeFamily.GAMMA, "Gamma", "The mean is the shape times the scale."),
          new Family(
              LifeFamily.LOGNORMAL,
              "Lognormal",
              "Mu and sigma are the mean and deviation of the time's natural logarithm."),
          new Family(LifeFamily.NORMAL, "Normal", "Times spread evenly to both sides of mu."));

  private final Property property;
  private final boolean isLife;
  private final List<Label> labels = new ArrayList<>();
  private final List<Text> fields = new ArrayList<>();
  private Optional<PartLife> life;
  private Combo families;
  private Label about;
  private Label figures;
  private ChartPane chart;
  private String text = "";
  private boolean filling;

  private LifeDialog(Shell parent, Property property, String initial) {
    super(parent);
    this.property = property;
    isLife = property.aids().content() == Property.Content.LIFE;
    try {
      life = Optional.of(read(initial));
    } catch (IllegalArgumentException none) {
      life = Optional.empty();
    }
  }

  /** The new text for a property whose field holds a text; empty if cancelled. */
  public static Optional<String> ask(Shell parent, Property property, String initial) {
    LifeDialog dialog = new LifeDialog(parent, property, initial);
    return dialog.open() == OK ? Optional.of(dialog.text) : Optional.empty();
  }

  private PartLife read(String words) {
    return LifeWords.read(
        words,
        isLife ? LifeFamily.RAYLEIGH : LifeFamily.EXPONENTIAL,
        property.unit(),
        Optional.empty());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(104), convertHeightInCharsToPixels(24));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(property.label());
    Composite area = Controls.box(parent, 2, 10);
    Composite left = Controls.box(area, 2, 0);
    GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(42), SWT.DEFAULT).applyTo(left);
    Controls.label(left, "&Distribution");
    families = Controls.wide(new Combo(left, SWT.READ_ONLY));
    families.setData(PropertyForm.LABEL, "Distribution");
    FAMILIES.forEach(one -> families.add(isLife ? one.title : one.title.split(" ")[0]));
    families.select(
        life.map(one -> FAMILIES.stream().map(Family::family).toList().indexOf(one.getFamily()))
            .orElse(0));
    families.addListener(SWT.Selection, event -> turnToFamily());
    for (int i = 0; i < MOST_PARAMETERS; i++) {
      labels.add(Controls.label(left, ""));
      Text field = Controls.wide(new Text(left, SWT.BORDER));
      field.addListener(SWT.Modify, event -> follow());
      fields.add(field);
    }
    about = paragraph(left);
    figures = paragraph(left);
    chart = new ChartPane(area, "");
    return area;
  }

  private static Label paragraph(Composite parent) {
    Label label = Controls.paragraph(parent, "");
    GridDataFactory.createFrom((GridData) label.getLayoutData())
        .span(2, 1)
        .indent(0, 6)
        .applyTo(label);
    return label;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    turnToFamily();
    fields.getFirst().setFocus();
    fields.getFirst().selectAll();
    return contents;
  }

  private LifeFamily family() {
    return FAMILIES.get(families.getSelectionIndex()).family;
  }

  private void turnToFamily() {
    List<EAttribute> parameters = LifeWords.parameters(family());
    filling = true;
    for (int i = 0; i < MOST_PARAMETERS; i++) {
      Controls.show(labels.get(i), i < parameters.size());
      Controls.show(fields.get(i), i < parameters.size());
      if (i < parameters.size()) {
        EAttribute parameter = parameters.get(i);
        boolean hasUnit = LifeWords.isTime(family(), parameter) && !property.unit().isEmpty();
        labels.get(i).setText(name(parameter) + (hasUnit ? " (" + property.unit() + ")" : ""));
        fields.get(i).setData(PropertyForm.LABEL, name(parameter));
        fields.get(i).setMessage(parameter == Literals.PART_LIFE__THRESHOLD ? "none" : "");
        fields.get(i).setText(life.map(last -> start(last, parameter)).orElse(""));
      }
    }
    filling = false;
    Controls.say(about, FAMILIES.get(families.getSelectionIndex()).about);
    families.getParent().layout(true);
    follow();
  }

  private String name(EAttribute parameter) {
    String name = parameter.getName();
    return isLife && family() == LifeFamily.EXPONENTIAL
        ? "MTBF"
        : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Another family starts with the same mean, which is what most users know. */
  private String start(PartLife last, EAttribute parameter) {
    if (last.getFamily() == family()) {
      return last.eGet(parameter) instanceof Double value ? NumberText.shown(value) : "";
    }
    double mean = Lives.distribution(last).mean();
    boolean logarithmic = family() == LifeFamily.LOGNORMAL;
    double value =
        switch (parameter.getName()) {
          case "shape" -> 2;
          // With a shape of 2, a Weibull mean is the scale times Γ(3/2) = √π / 2.
          case "scale" -> family() == LifeFamily.GAMMA ? mean / 2 : 2 * mean / Math.sqrt(Math.PI);
          case "mu" -> logarithmic ? Math.log(mean) - LOGNORMAL_SIGMA * LOGNORMAL_SIGMA / 2 : mean;
          case "sigma" -> logarithmic ? LOGNORMAL_SIGMA : mean / 10;
          case "mean" -> mean;
          default -> Double.NaN;
        };
    return Double.isFinite(value) ? NumberText.shown(value) : "";
  }

  private void follow() {
    if (filling) {
      return;
    }
    List<EAttribute> parameters = LifeWords.parameters(family());
    StringBuilder words = new StringBuilder(family().getLiteral());
    boolean unfinished = false;
    for (int i = 0; i < parameters.size(); i++) {
      String typed = fields.get(i).getText().strip();
      boolean optional = parameters.get(i) == Literals.PART_LIFE__THRESHOLD;
      unfinished |= typed.isEmpty() && !optional || typed.endsWith(",");
      if (!typed.isEmpty()) {
        words.append(' ').append(parameters.get(i).getName()).append(' ').append(typed);
      }
    }
    text = "";
    if (unfinished) {
      refuse("Give each parameter to see the curve.");
    } else {
      try {
        PartLife given = read(words.toString());
        draw(Lives.distribution(given));
        life = Optional.of(given);
        text = LifeWords.text(given);
      } catch (IllegalArgumentException | ArithmeticException e) {
        refuse("⚠ Not usable: " + NumberText.inSentence(String.valueOf(e.getMessage())) + ".");
      }
    }
    getButton(IDialogConstants.OK_ID).setEnabled(!text.isEmpty());
  }

  private void refuse(String why) {
    Controls.say(figures, why);
    chart.clear();
  }

  private void draw(Life curve) {
    String unit = property.unit();
    Controls.say(
        figures,
        "Mean: %s %s\n%s: %s %2$s\nMedian: %s %2$s"
            .formatted(
                Figures.number(curve.mean()),
                unit,
                isLife ? "B10 (10% have failed)" : "10% take less than",
                Figures.number(curve.quantile(0.1)),
                Figures.number(curve.quantile(0.5))));
    String what = isLife ? "Still working" : "Not yet done";
    chart.show(
        Chart.of(
            "",
            Chart.Axis.of((isLife ? "Age" : "Time") + (unit.isEmpty() ? "" : " (" + unit + ")")),
            Chart.Axis.percent(what),
            List.of(Chart.Series.of(what, curve.quantile(0.99), curve::survival))));
  }
}
