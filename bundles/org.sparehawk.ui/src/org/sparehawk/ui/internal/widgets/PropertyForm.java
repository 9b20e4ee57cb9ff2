package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.sparehawk.ui.internal.Session;

/** A form for some properties. What is typed is checked, and applied, at each keystroke. */
public final class PropertyForm {
  /** The key under which a field's control carries its label, for assistive tools and tests. */
  public static final String LABEL = "org.sparehawk.ui.label";

  private final Session session;
  private final Composite content;
  private final List<Field> fields = new ArrayList<>();
  private Object subject = this;
  private boolean filling;

  private final class Field {
    private Property property;
    private final Control control;
    private final Label unit;
    private final Label fault;

    Field(Property property) {
      this.property = property;
      Label label = Controls.label(content, Controls.literal(property.label()));
      label.setToolTipText(property.help());
      control = create();
      control.setData(LABEL, property.label());
      control.setToolTipText(property.help());
      control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> edited());
      control.addListener(SWT.FocusOut, event -> session.editing().endTyping());
      unit = Controls.label(content, "");
      fault = Controls.paragraph(content, "");
      ((GridData) fault.getLayoutData()).horizontalSpan = 3;
      Controls.show(fault, false);
    }

    private Control create() {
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
      filling = true;
      try {
        session.editing().type(() -> property.change(session.editing(), shown()));
        complain("");
      } catch (IllegalArgumentException e) {
        complain("⚠ Not applied: " + e.getMessage() + ".");
      } finally {
        filling = false;
      }
    }

    private void complain(String message) {
      if (!Controls.literal(message).equals(fault.getText())) {
        fault.setForeground(
            Controls.isDark(content) ? new Color(255, 138, 128) : new Color(179, 38, 30));
        Controls.say(fault, message);
        Controls.reflow(content);
      }
    }

    void fill(Property current) {
      property = current;
      String value = property.text();
      if (!unit.getText().equals(Controls.literal(property.unit()))) {
        unit.setText(Controls.literal(property.unit()));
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
      } else {
        ((Button) control).setSelection(value.equals("true"));
      }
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
  }

  /** Shows an element's properties, keeping the controls if they are of the same kind. */
  public void show(Object element, List<Property> properties) {
    if (filling) {
      return;
    }
    if (!element.equals(subject)) {
      session.editing().endTyping();
    }
    subject = element;
    filling = true;
    try {
      boolean same =
          fields.size() == properties.size()
              && IntStream.range(0, fields.size())
                  .allMatch(i -> fields.get(i).suits(properties.get(i)));
      if (!same) {
        Controls.empty(content);
        fields.clear();
        properties.forEach(property -> fields.add(new Field(property)));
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

  /** Whether some field holds text that was not applied. */
  public boolean hasFault() {
    return fields.stream().anyMatch(field -> !field.fault.getText().isEmpty());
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
