package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.NumberText;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.OpenEdits;
import org.sparehawk.ui.internal.Session;

/** A row of a {@link PropertyForm}. It can serve one property after another of its kind. */
final class FormField implements FormRows.Row, OpenEdits.Source {
  private static final int GAP = 6;
  private static final int PAUSE_MILLIS = 900;
  private static final int TEXT_TRIM = 18;
  private static final int LIST_TRIM = 50;
  private static final int TOOL_WIDTH = 34;
  private static final int LONG_TEXT_WIDTH = 280;

  /** A field is never narrower than this, so that no price is clipped. */
  private static final String LONG_NUMBER = "123,456,789.00";

  private final PropertyForm form;
  private final Session session;
  private final FieldKind kind;
  private final FormLabel label;
  private final FormLabel note;
  private final Control control;
  private final Optional<Button> tool;
  private final Optional<Suggestions> suggestions;
  private final Runnable afterPause = this::paused;
  private Property property;
  private String key = "";
  private String hint = "";
  private int height;
  private int needed;
  private int noteHeight;
  private boolean held;
  private boolean keyIsDown;
  private boolean setting;
  private String fault = "";

  /** Most texts are wrong until their last keystroke, so what is to be said of them may wait. */
  private boolean silent;

  /** The value that stayed in the model, while the control holds a text that was refused. */
  private Optional<String> kept = Optional.empty();

  /** The value that the text in the control has given, which may be written otherwise. */
  private Optional<String> typed = Optional.empty();

  FormField(PropertyForm form, Composite parent, Session session, Property first) {
    this.form = form;
    this.session = session;
    property = first;
    kind = FieldKind.of(first);
    label = new FormLabel(parent);
    note = new FormLabel(parent);
    label.widget().addListener(SWT.MouseUp, event -> labelClicked());
    control = create(parent);
    tool = kind == FieldKind.LIFE ? Optional.of(lifeButton(parent)) : Optional.empty();
    suggestions =
        kind == FieldKind.LINE
            ? Optional.of(
                Suggestions.attach((Text) control, session, () -> property.offering())
                    .whenPicked(this::speak))
            : Optional.empty();
    if (kind != FieldKind.NOTE) {
      listen();
    }
  }

  private Control create(Composite parent) {
    return switch (kind) {
      case NOTE -> note.widget();
      case FLAG -> new Button(parent, SWT.CHECK);
      case TABLE -> Controls.button(parent, "Edit...", this::editTable);
      case CHOICE -> new Combo(parent, SWT.READ_ONLY);
      case LINE, LIFE -> new Text(parent, SWT.BORDER);
      case PARAGRAPHS -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    };
  }

  private void editTable() {
    form.editTable(property);
    control.setFocus();
  }

  private Button lifeButton(Composite parent) {
    Button button = Controls.button(parent, "", Icons.CHART, this::editLife);
    button.setToolTipText("Choose a distribution, and see its curve");
    name(button, "Distribution of ");
    return button;
  }

  private void editLife() {
    keyIsDown = false;
    session.editing().endTyping();
    LifeDialog.ask(control.getShell(), property, shown()).ifPresent(((Text) control)::setText);
    session.editing().endTyping();
    control.setFocus();
  }

  @NonNullByDefault({})
  private void name(Control named, String prefix) {
    named
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = prefix + property.label()));
  }

  private void listen() {
    name(control, "");
    if (kind != FieldKind.TABLE) {
      control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> edited());
      session.openEdits().watch(control, this);
    }
    control.addListener(SWT.KeyDown, event -> keyIsDown = true);
    control.addListener(SWT.KeyUp, event -> keyIsDown = false);
    control.addListener(SWT.DefaultSelection, event -> speak());
    control.addListener(SWT.FocusIn, event -> form.entered(control, property));
    stops().forEach(stop -> stop.addListener(SWT.Traverse, event -> form.traversed(event.detail)));
    control.addListener(SWT.FocusOut, event -> left());
    if (kind == FieldKind.CHOICE) {
      // Scrolling the form must not change a value on the way.
      control.addListener(SWT.MouseWheel, event -> event.doit = false);
    } else if (kind == FieldKind.PARAGRAPHS) {
      control.addListener(
          SWT.Traverse,
          e ->
              e.doit |= e.detail == SWT.TRAVERSE_TAB_NEXT || e.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }
  }

  private void labelClicked() {
    if (control.isEnabled() && control.setFocus() && kind == FieldKind.FLAG) {
      ((Button) control).setSelection(!((Button) control).getSelection());
      edited();
    }
  }

  FieldKind kind() {
    return kind;
  }

  Property property() {
    return property;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public List<Control> stops() {
    return kind == FieldKind.NOTE
        ? List.of()
        : Stream.concat(Stream.of(control), tool.stream()).toList();
  }

  @Override
  public Optional<OpenEdits.Typed> waiting() {
    return kept.map(any -> new OpenEdits.Typed(property, shown()));
  }

  @Override
  public void apply() {
    // Each keystroke has been applied or refused.
  }

  @Override
  public void discard() {
    if (kept.isPresent()) {
      kept = Optional.empty();
      typed = Optional.empty();
      fill(property);
      form.reflow();
    }
  }

  /** To be called before it shows another element; a refused text is kept elsewhere. */
  void release() {
    waiting().ifPresent(session.openEdits()::keep);
    kept = Optional.empty();
    typed = Optional.empty();
    suggestions.ifPresent(Suggestions::close);
  }

  /** Gives it the place with a key, or takes it out of sight with an empty one. */
  void assign(String place) {
    key = place;
    needed = 0;
    held = false;
    stops().forEach(stop -> stop.setVisible(!place.isEmpty()));
    if (place.isEmpty()) {
      label.say("", FormLabel.Tone.PLAIN);
      note.say("", FormLabel.Tone.PLAIN);
    }
  }

  /** While it is held it keeps its height, so that the fields below it stay where they are. */
  void hold(boolean wanted) {
    held = wanted;
  }

  private String shown() {
    return switch (control) {
      case Text text -> text.getText();
      case Combo combo -> combo.getText();
      default -> Boolean.toString(((Button) control).getSelection());
    };
  }

  private void edited() {
    if (setting) {
      return;
    }
    form.edit(
        this,
        () -> {
          try {
            session.editing().type(() -> property.change(session.editing(), shown()));
            kept = Optional.empty();
            fault = "";
          } catch (IllegalArgumentException e) {
            kept = Optional.of(property.text());
            fault = "⚠ Not applied: " + e.getMessage() + ".";
          }
          typed = Optional.of(property.text());
          silent = keyIsDown && (kept.isPresent() || property.offering().isPresent());
        });
    if (silent) {
      control.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
    } else {
      speak();
    }
    session.openEdits().changed();
  }

  private void paused() {
    if (!control.isDisposed()
        && !key.isEmpty()
        && !(kept.isPresent() && NumberText.isUnfinished(shown()))
        && suggestions.filter(Suggestions::isOpen).isEmpty()) {
      speak();
    }
  }

  private void left() {
    keyIsDown = false;
    session.editing().endTyping();
    typed = Optional.empty();
    if (silent && suggestions.filter(Suggestions::isOpen).isEmpty()) {
      speak();
    }
    form.arrangeSoon();
  }

  /** Shows what there is to say of its text. */
  void speak() {
    silent = false;
    if (!key.isEmpty()) {
      fillNote();
      form.reflow();
    }
  }

  void fill(Property current) {
    property = current;
    String value = property.text();
    boolean asTyped = typed.equals(Optional.of(value)) && control.isFocusControl();
    if (!asTyped && !kept.equals(Optional.of(value))) {
      kept = Optional.empty();
      typed = Optional.empty();
      silent = false;
      fillControl(value);
    }
    String idle = property.aids().idle().get();
    boolean enabled = idle.isEmpty() || property.isSet() || kept.isPresent() || asTyped;
    if (control.getEnabled() != enabled) {
      stops().forEach(stop -> stop.setEnabled(enabled));
    }
    String words =
        property.label()
            + (property.unit().isEmpty() ? "" : " (" + property.unit() + ")")
            + (property.aids().required() ? "\u00a0*" : "");
    label.say(
        kind == FieldKind.NOTE && value.isEmpty() ? "" : words,
        enabled ? FormLabel.Tone.PLAIN : FormLabel.Tone.QUIET);
    String tip = (idle + "\n" + property.help()).strip();
    if (!tip.equals(label.widget().getToolTipText())) {
      label.widget().setToolTipText(tip);
    }
    control.setData(PropertyForm.LABEL, property.label());
    tool.ifPresent(button -> button.setData(PropertyForm.LABEL, property.label()));
    if (!silent) {
      fillNote();
    }
  }

  private void fillControl(String value) {
    setting = true;
    try {
      if (control instanceof Combo combo) {
        if (needed == 0 || !List.of(combo.getItems()).equals(property.choices())) {
          combo.setItems(property.choices().toArray(String[]::new));
          property.choices().forEach(choice -> need(choice, LIST_TRIM));
        }
        if (!combo.getText().equals(value)) {
          combo.deselectAll();
          combo.select(property.choices().indexOf(value));
        }
      } else if (control instanceof Text text) {
        fillText(text, value);
      } else if (kind == FieldKind.FLAG) {
        ((Button) control).setSelection(value.equals("true"));
      }
    } finally {
      setting = false;
    }
  }

  private void fillText(Text text, String value) {
    boolean fresh = needed == 0;
    String unset = property.aids().idle().get().isEmpty() ? property.hint() : "does not apply";
    String wanted = property.aids().required() ? "required" : unset;
    if (fresh) {
      need(LONG_NUMBER, TEXT_TRIM);
    }
    if (fresh || !wanted.equals(hint)) {
      hint = wanted;
      text.setMessage(wanted);
      need(wanted, TEXT_TRIM);
    }
    if (fresh || !text.getText().equals(value)) {
      text.setText(value);
      need(value, TEXT_TRIM);
    }
  }

  /** It only grows, so that the form does not jump from one element to the next. */
  private void need(String text, int trim) {
    if (!held
        && !control.isFocusControl()
        && (kind == FieldKind.LINE || kind == FieldKind.CHOICE)) {
      needed = Math.max(needed, form.widthOf(text) + trim);
    }
    needed = Math.max(needed, 1);
  }

  private void fillNote() {
    String idle = property.aids().idle().get();
    if (kind == FieldKind.NOTE) {
      note.say(property.text(), FormLabel.Tone.PLAIN);
    } else if (kept.isPresent()) {
      note.say(fault, FormLabel.Tone.FAULT);
    } else if (idle.isEmpty()) {
      note.say(property.aids().remark().get(), FormLabel.Tone.QUIET);
    } else if (property.isSet()) {
      note.say("This has no effect. " + idle, FormLabel.Tone.QUIET);
    } else {
      note.say(form.followsItsLike(this) ? "" : idle, FormLabel.Tone.QUIET);
    }
  }

  @Override
  public int place(FormRows.Space space, boolean move) {
    int top = kind == FieldKind.NOTE ? placeLabel(space, move) : placeField(space, move);
    int below = note.height(space.width());
    if (!held || kept.isPresent()) {
      noteHeight = below;
    }
    if (move && below > 0) {
      note.widget().setVisible(below <= noteHeight);
      note.place(space.x(), space.y() + top + 1, space.width());
    }
    return top + (noteHeight == 0 ? 0 : noteHeight + 3);
  }

  private int placeLabel(FormRows.Space space, boolean move) {
    if (move) {
      label.place(space.x(), space.y(), space.width());
    }
    return label.height(space.width());
  }

  /** The label is beside the control where that leaves it enough room, and otherwise above it. */
  private int placeField(FormRows.Space space, boolean move) {
    if (height == 0) {
      height =
          control.computeSize(
                  SWT.DEFAULT,
                  kind == FieldKind.PARAGRAPHS ? 4 * ((Text) control).getLineHeight() : SWT.DEFAULT)
              .y;
    }
    int box = height + GAP;
    int least = kind == FieldKind.LIFE || kind == FieldKind.PARAGRAPHS ? LONG_TEXT_WIDTH : needed;
    int labels = Math.min(space.labels(), space.width() - least - GAP);
    boolean above = labels < space.labels() * 3 / 4;
    int labelX = kind == FieldKind.FLAG ? box : 0;
    int labelWidth = above || kind == FieldKind.FLAG ? space.width() - labelX : labels;
    int words = label.height(labelWidth);
    int row = above ? words + 1 + height : Math.max(words, height);
    if (move) {
      label.place(space.x() + labelX, space.y() + (above ? 0 : (row - words) / 2), labelWidth);
      int x = space.x() + (above || kind == FieldKind.FLAG ? 0 : labels + GAP);
      int y = space.y() + (above ? words + 1 : (row - height) / 2);
      int end = space.x() + space.width() - (tool.isPresent() ? TOOL_WIDTH + 2 : 0);
      control.setBounds(x, y, kind == FieldKind.FLAG ? box : end - x, height);
      tool.ifPresent(button -> button.setBounds(end + 2, y, TOOL_WIDTH, height));
    }
    return row;
  }
}
