package org.sparehawk.ui.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Session;

/** Edits a property in a table's or a tree's cell. */
@NonNullByDefault({})
public final class CellEditing extends EditingSupport {
  private final Session session;
  private final Function<Object, Optional<Property>> properties;
  private TextCellEditor text;
  private ComboBoxCellEditor combo;

  public CellEditing(
      ColumnViewer viewer, Session session, Function<Object, Optional<Property>> properties) {
    super(viewer);
    this.session = session;
    this.properties = properties;
  }

  /** Editing starts with a double click or F2, and Tab moves on to the next cell. */
  public static void activate(ColumnViewer viewer) {
    ColumnViewerEditorActivationStrategy strategy =
        new ColumnViewerEditorActivationStrategy(viewer) {
          @Override
          protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
          }
        };
    int features =
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR;
    if (viewer instanceof TreeViewer tree) {
      TreeViewerEditor.create(tree, strategy, features);
    } else {
      TableViewerEditor.create((TableViewer) viewer, strategy, features);
    }
    viewer
        .getControl()
        .addListener(
            SWT.KeyDown,
            event -> {
              Object selected = viewer.getStructuredSelection().getFirstElement();
              for (int column = 0;
                  event.keyCode == SWT.F2
                      && selected != null
                      && column < 10
                      && !viewer.isCellEditorActive();
                  column++) {
                viewer.editElement(selected, column);
              }
            });
  }

  @Override
  protected boolean canEdit(Object element) {
    return properties
        .apply(element)
        .filter(property -> property.style() != Property.Style.NOTE)
        .isPresent();
  }

  @Override
  protected CellEditor getCellEditor(Object element) {
    List<String> choices = properties.apply(element).orElseThrow().choices();
    Composite parent = (Composite) getViewer().getControl();
    if (choices.isEmpty()) {
      text = text == null ? new TextCellEditor(parent) : text;
      return text;
    }
    combo = combo == null ? new ComboBoxCellEditor(parent, new String[0], SWT.READ_ONLY) : combo;
    combo.setItems(choices.toArray(String[]::new));
    return combo;
  }

  @Override
  protected Object getValue(Object element) {
    Property property = properties.apply(element).orElseThrow();
    return property.choices().isEmpty()
        ? property.text()
        : (Object) property.choices().indexOf(property.text());
  }

  @Override
  protected void setValue(Object element, Object value) {
    Optional<Property> property = properties.apply(element);
    if (property.isPresent() && !Integer.valueOf(-1).equals(value)) {
      String entered =
          value instanceof Integer index ? property.get().choices().get(index) : (String) value;
      try {
        session.editing().execute(property.get().change(session.editing(), entered));
      } catch (IllegalArgumentException e) {
        session.tell(property.get().label() + " was not changed: " + e.getMessage() + ".");
      }
    }
  }
}
