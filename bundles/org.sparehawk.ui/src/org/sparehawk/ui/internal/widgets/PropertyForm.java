package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.OpenEdits;
import org.sparehawk.ui.internal.Session;

/** A form for some properties. What is typed is checked, and applied, at each keystroke. */
public final class PropertyForm {
  /** The key under which a field's control carries its label, for assistive tools and tests. */
  public static final String LABEL = "org.sparehawk.ui.label";

  private static final int LONGEST_LABEL = 22;
  private static final int LONGEST_UNIT = 10;

  private final Session session;
  private final Composite content;
  private final Label help;
  private final List<Field> fields = new ArrayList<>();
  private Object subject = this;
  private Optional<Field> lastEdited = Optional.empty();
  private boolean filling;

  private final class Field implements OpenEdits.Source {
    private Property property;
    private final Label label;
    private final Control control;
    private final Label unit;
    private final Label fault;

    /** The value that stayed in the model, while the control holds a text that was refused. */
    private Optional<String> kept = Optional.empty();

    Field(Property property) {
      this.property = property;
      label = new Label(content, SWT.WRAP);
      String words = property.label() + (hasLongUnit(property) ? " (" + property.unit() + ")" : "");
      label.setText(Controls.literal(words));
      if (words.length() > LONGEST_LABEL) {
        GridDataFactory.swtDefaults()
            .hint(Controls.characters(content, LONGEST_LABEL + 2), SWT.DEFAULT)
            .applyTo(label);
      }
      label.setToolTipText(property.help());
      control = create();
      control.setData(LABEL, property.label());
      control.setToolTipText(property.help());
      control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> edited());
      control.addListener(SWT.FocusOut, event -> session.editing().endTyping());
      control.addListener(SWT.FocusIn, event -> Controls.say(help, this.property.help()));
      unit = Controls.label(content, "");
      fault = Controls.paragraph(content, "");
      ((GridData) fault.getLayoutData()).horizontalSpan = 3;
      Controls.show(fault, false);
      session.openEdits().watch(control, this);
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
        filling = true;
        try {
          fill(property);
        } finally {
          filling = false;
        }
      }
    }

    private Control create() {
      if (property.style() == Property.Style.NOTE) {
        return Controls.paragraph(content, "");
      }
      if (property.style() == Property.Style.FLAG) {
        return new Button(content, SWT.CHECK);
      }
      if (!property.choices().isEmpty()) {
        Combo combo = Controls.wide(new Combo(content, SWT.READ_ONLY));
        // Scrolling the form must not change a value on the way.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
      }
      boolean paragraphs = property.style() == Property.Style.PARAGRAPHS;
      Text text =
          Controls.wide(
              new Text(
                  content, SWT.BORDER | (paragraphs ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : 0)));
      Suggestions.attach(text, session, () -> property.offering());
      if (paragraphs) {
        ((GridData) text.getLayoutData()).heightHint = 6 * text.getLineHeight();
        text.addListener(
            SWT.Traverse,
            e ->
                e.doit |=
                    e.detail == SWT.TRAVERSE_TAB_NEXT || e.detail == SWT.TRAVERSE_TAB_PREVIOUS);
      }
      return text;
    }

    private String shown() {
      return switch (control) {
        case Text text -> text.getText();
        case Combo combo -> combo.getText();
        default -> Boolean.toString(((Button) control).getSelection());
      };
    }

    private void edited() {
      if (filling) {
        return;
      }
      // A field can change without having had the focus, and must not take back another's text.
      if (!lastEdited.equals(Optional.of(this))) {
        session.editing().endTyping();
      }
      lastEdited = Optional.of(this);
      filling = true;
      try {
        session.editing().type(() -> property.change(session.editing(), shown()));
        kept = Optional.empty();
        complain("");
      } catch (IllegalArgumentException e) {
        kept = Optional.of(property.text());
        complain("⚠ Not applied: " + e.getMessage() + ".");
      } finally {
        // One field can change another, as a day does its month.
        fields.stream().filter(other -> other != this).forEach(other -> other.fill(other.property));
        filling = false;
      }
      session.openEdits().changed();
    }

    private void complain(String message) {
      if (!Controls.literal(message).equals(fault.getText())) {
        fault.setForeground(
            Controls.isDark(content) ? new Color(255, 138, 128) : new Color(179, 38, 30));
        Controls.say(fault, message);
        Controls.reflow(content);
      }
    }

    /** An empty note takes no room. */
    private void fillNote() {
      if (control instanceof Label note) {
        boolean changed = !note.getText().equals(Controls.literal(property.text()));
        Controls.say(note, property.text());
        Controls.show(label, !property.text().isEmpty());
        Controls.show(unit, !property.text().isEmpty());
        if (changed) {
          Controls.reflow(content);
        }
      }
    }

    void fill(Property current) {
      property = current;
      String value = property.text();
      if (kept.filter(value::equals).isPresent()) {
        return;
      }
      kept = Optional.empty();
      String shortUnit = hasLongUnit(property) ? "" : Controls.literal(property.unit());
      if (!unit.getText().equals(shortUnit)) {
        unit.setText(shortUnit);
        unit.requestLayout();
      }
      complain("");
      if (control instanceof Combo combo) {
        if (!List.of(combo.getItems()).equals(property.choices())) {
          combo.setItems(property.choices().toArray(String[]::new));
        }
        combo.select(property.choices().indexOf(value));
      } else if (control instanceof Text text) {
        text.setMessage(property.hint());
        if (!text.getText().equals(value)) {
          text.setText(value);
        }
      } else if (control instanceof Button flag) {
        flag.setSelection(value.equals("true"));
      }
      fillNote();
    }

    boolean suits(Property other) {
      return property.label().equals(other.label())
          && property.style() == other.style()
          && property.choices().isEmpty() == other.choices().isEmpty();
    }
  }

  public PropertyForm(Composite parent, Session session) {
    this.session = session;
    content = Controls.scrolled(parent, 3, 4);
    ((GridLayout) content.getLayout()).verticalSpacing = 3;
    help = Controls.paragraph(parent, "");
    Controls.show(help, false);
  }

  /** Shows an element's properties, keeping the controls if they are of the same kind. */
  public void show(Object element, List<Property> properties) {
    if (filling) {
      return;
    }
    if (!element.equals(subject)) {
      session.editing().endTyping();
    }
    boolean same =
        fields.size() == properties.size()
            && IntStream.range(0, fields.size())
                .allMatch(i -> fields.get(i).suits(properties.get(i)));
    if (!same || !element.equals(subject)) {
      for (Field field : fields) {
        field.waiting().ifPresent(session.openEdits()::keep);
        field.kept = Optional.empty();
      }
    }
    subject = element;
    filling = true;
    try {
      if (!same) {
        Controls.empty(content);
        fields.clear();
        Controls.say(help, "");
        properties.forEach(this::add);
      }
      for (int i = 0; i < fields.size(); i++) {
        fields.get(i).fill(properties.get(i));
      }
      if (!same) {
        Controls.reflow(content);
      }
    } finally {
      filling = false;
    }
  }

  /** Such a unit joins the label, because beside the field it would narrow all fields. */
  private static boolean hasLongUnit(Property property) {
    return property.unit().length() > LONGEST_UNIT;
  }

  private void add(Property property) {
    if (!property.group().isEmpty()
        && (fields.isEmpty() || !fields.getLast().property.group().equals(property.group()))) {
      GridData heading = (GridData) Controls.heading(content, property.group(), 0).getLayoutData();
      heading.horizontalSpan = 3;
      heading.verticalIndent = 6;
    }
    fields.add(new Field(property));
  }

  /** Whether some field holds text that was not applied. */
  public boolean hasFault() {
    return fields.stream().anyMatch(field -> field.kept.isPresent());
  }

  /** Puts the cursor in the first field, with its text selected. */
  public void focus() {
    if (!fields.isEmpty()
        && fields.get(0).control.setFocus()
        && fields.get(0).control instanceof Text text) {
      text.selectAll();
    }
  }
}
