package org.sparehawk.ui.internal.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Session;

/**
 * A form for some properties. What is typed is checked, and applied, at each keystroke. Groups are
 * folded until they are opened, and no widget is thrown away: it waits for the next property.
 */
public final class PropertyForm {
  /** The key under which a field's control carries its label, for assistive tools and tests. */
  public static final String LABEL = "org.sparehawk.ui.label";

  /** The key under which a group's heading carries whether it is folded, for tests. */
  public static final String FOLDED = "org.sparehawk.ui.folded";

  /** The key under which the fields' parent carries whether more are to come, for tests. */
  public static final String FILLING = "org.sparehawk.ui.filling";

  /** GTK takes about 10 ms to make and place a field. */
  private static final int MOST_AT_ONCE = 6;

  private final Session session;
  private final Composite content;
  private final Label help;
  private final List<FormRows.Row> rows = new ArrayList<>();
  private final Map<String, FormField> fields = new HashMap<>();
  private final List<FormField> spare = new ArrayList<>();
  private final Map<String, FormHeading> headings = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private Map<String, Property> properties = Map.of();
  private Object subject = this;
  private Optional<FormField> lastEdited = Optional.empty();
  private Consumer<Property> tableEditor = property -> {};
  private Optional<String> opening = Optional.empty();
  private Optional<Text> lastEntered = Optional.empty();
  private boolean pending;
  private boolean busy;
  private boolean tabbing;

  public PropertyForm(Composite parent, Session session) {
    this.session = session;
    content = Controls.scrolled(parent, 1, 0);
    content.setLayout(new FormRows(rows));
    help = Controls.paragraph(parent, "");
    Controls.show(help, false);
  }

  /** Gives the button of a property whose content is a table its action. */
  public void editTablesWith(Consumer<Property> editor) {
    tableEditor = editor;
  }

  void editTable(Property property) {
    tableEditor.accept(property);
  }

  /** Shows an element's properties. Those of a group must follow one another. */
  public void show(Object element, List<Property> shown) {
    if (busy) {
      return;
    }
    boolean other = !element.equals(subject);
    if (other) {
      session.editing().endTyping();
      fields.values().forEach(FormField::release);
      Controls.say(help, "");
      opening = Optional.empty();
    }
    subject = element;
    properties = new LinkedHashMap<>();
    for (Property property : shown) {
      String key = FieldKind.of(property) + ":" + property.label();
      while (properties.containsKey(key)) {
        key += "'";
      }
      properties.put(key, property);
    }
    arrange(other ? List.of() : upToFocus());
  }

  /** The keys of the rows down to the one that has the focus; none if no row has it. */
  private List<String> upToFocus() {
    for (int row = 0; opening.isEmpty() && row < rows.size(); row++) {
      if (rows.get(row).stops().stream().anyMatch(Control::isFocusControl)) {
        return rows.subList(0, row + 1).stream().map(FormRows.Row::key).toList();
      }
    }
    return List.of();
  }

  /** The fixed rows stay as they stand, so that nothing moves under the user's hands. */
  private void arrange(List<String> fixed) {
    busy = true;
    try {
      Set<String> keys = keys(fixed);
      holdBack(keys);
      for (FormRows.Row row : rows) {
        if (!keys.contains(row.key())) {
          putAway(row);
        }
      }
      List<FormRows.Row> before = List.copyOf(rows);
      rows.clear();
      keys.forEach(key -> rows.add(properties.containsKey(key) ? field(key) : heading(key)));
      for (FormRows.Row row : rows) {
        if (row instanceof FormField field) {
          field.hold(fixed.contains(field.key()) && !fixed.getLast().equals(field.key()));
          field.fill(properties.get(field.key()));
        }
      }
      if (!rows.equals(before)) {
        content.setTabList(
            rows.stream().flatMap(row -> row.stops().stream()).toArray(Control[]::new));
      }
    } finally {
      busy = false;
    }
    reflow();
    opening.ifPresent(
        group -> Controls.bringUp(headings.get(group).stops().getFirst(), members(group).count()));
    opening = opening.filter(any -> content.getData(FILLING).equals(true));
  }

  /** Of the fields and headings to be seen. A field stays while it holds a refused text. */
  private Set<String> keys(List<String> fixed) {
    Set<String> keys = new LinkedHashSet<>(fixed);
    keys.removeIf(key -> !properties.containsKey(key) && members(key).findAny().isEmpty());
    properties.forEach((key, property) -> {
      if (!property.group().isEmpty()) {
        keys.add(property.group());
      }
      if (property.group().isEmpty()
          || open.contains(property.group())
          || fields.containsKey(key) && fields.get(key).waiting().isPresent()) {
        keys.add(key);
      }
    });
    return keys;
  }

  /** Leaves all but the first few of the fields that are new for a later turn of the event loop. */
  private void holdBack(Set<String> keys) {
    List<String> late =
        keys.stream()
            .filter(key -> properties.containsKey(key) && !fields.containsKey(key))
            .skip(MOST_AT_ONCE)
            .toList();
    late.forEach(keys::remove);
    content.setData(FILLING, !late.isEmpty());
    if (!late.isEmpty()) {
      arrangeSoon();
    }
  }

  private Stream<Property> members(String group) {
    return properties.values().stream().filter(property -> property.group().equals(group));
  }

  private void putAway(FormRows.Row row) {
    if (row instanceof FormField field) {
      field.release();
      fields.remove(field.key());
      field.assign("");
      spare.add(field);
    } else {
      ((FormHeading) row).setVisible(false);
    }
  }

  private FormField field(String key) {
    return fields.computeIfAbsent(
        key,
        any -> {
          Property property = properties.get(key);
          FormField field =
              spare.stream()
                  .filter(one -> one.kind() == FieldKind.of(property))
                  .findFirst()
                  .orElseGet(() -> new FormField(this, content, session, property));
          spare.remove(field);
          field.assign(key);
          return field;
        });
  }

  private FormHeading heading(String group) {
    FormHeading heading =
        headings.computeIfAbsent(
            group, any -> new FormHeading(content, group, () -> toggle(group)));
    heading.fill(open.contains(group), members(group).filter(Property::isSet).count());
    heading.setVisible(true);
    return heading;
  }

  private void toggle(String group) {
    if (!open.remove(group)) {
      open.add(group);
    }
    opening = Optional.of(group).filter(open::contains);
    arrange(List.of());
  }

  /** Runs a field's change of the model, which can change others, as a day does its month. */
  void edit(FormField field, Runnable change) {
    // A field can change without having had the focus, and must not take back another's text.
    if (!lastEdited.equals(Optional.of(field))) {
      session.editing().endTyping();
    }
    lastEdited = Optional.of(field);
    busy = true;
    try {
      change.run();
    } finally {
      busy = false;
    }
    arrange(upToFocus());
  }

  /** Shows what had to wait for its turn, or for the focus to arrive elsewhere. */
  void arrangeSoon() {
    if (pending) {
      return;
    }
    pending = true;
    content
        .getDisplay()
        .asyncExec(() -> {
          pending = false;
          if (!content.isDisposed() && !busy) {
            arrange(upToFocus());
          }
        });
  }

  /** Whether the next row is idle for the same reason, which is then given only once. */
  boolean followsItsLike(FormField field) {
    int next = rows.indexOf(field) + 1;
    return next < rows.size()
        && properties.get(rows.get(next).key()) instanceof Property other
        && other.aids().idle().get().equals(field.property().aids().idle().get());
  }

  void traversed(int how) {
    tabbing = how == SWT.TRAVERSE_TAB_NEXT || how == SWT.TRAVERSE_TAB_PREVIOUS;
  }

  /** As in a spreadsheet, what is typed after the Tab key replaces the value. */
  void entered(Control control, Property property) {
    lastEntered.filter(last -> last != control).ifPresent(Text::clearSelection);
    lastEntered = control instanceof Text text ? Optional.of(text) : Optional.empty();
    if (tabbing && control instanceof Text text && (text.getStyle() & SWT.MULTI) == 0) {
      text.selectAll();
    }
    tabbing = false;
    Controls.say(help, property.help());
  }

  int widthOf(String text) {
    if (text.isEmpty()) {
      return 0;
    }
    GC measure = new GC(content);
    try {
      return measure.stringExtent(text).x;
    } finally {
      measure.dispose();
    }
  }

  void reflow() {
    Controls.reflow(content);
  }

  /** Whether some field holds text that was not applied; it then says why, if it has not yet. */
  public boolean hasFault() {
    List<FormField> refused =
        fields.values().stream().filter(field -> field.waiting().isPresent()).toList();
    refused.forEach(FormField::speak);
    return !refused.isEmpty();
  }

  /** Puts the cursor in the first field, with its text selected. */
  public void focus() {
    rows.stream()
        .flatMap(row -> row.stops().stream())
        .findFirst()
        .ifPresent(first -> {
          if (first.setFocus() && first instanceof Text text) {
            text.selectAll();
          }
        });
  }
}
