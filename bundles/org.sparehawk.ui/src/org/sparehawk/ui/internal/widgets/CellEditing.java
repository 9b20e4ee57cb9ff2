package org.sparehawk.ui.internal.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Session;

/** Edits a property in a tree's cell. */
@NonNullByDefault({})
public final class CellEditing extends EditingSupport {
  private final Session session;
  private final Function<Object, Optional<Property>> properties;
  private final Map<Boolean, OpenCell> cells = new HashMap<>();

  public CellEditing(
      ColumnViewer viewer, Session session, Function<Object, Optional<Property>> properties) {
    super(viewer);
    this.session = session;
    this.properties = properties;
  }

  /** Editing starts with a double click or F2, and Tab moves on to the next cell. */
  public static void activate(TreeViewer viewer) {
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
    TreeViewerEditor.create(viewer, strategy, features);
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
    Property property = properties.apply(element).orElseThrow();
    OpenCell cell =
        cells.computeIfAbsent(
            !property.choices().isEmpty(),
            choices -> new OpenCell((Composite) getViewer().getControl(), session, choices));
    cell.resume(List.of(element, this));
    return cell.editorFor(property);
  }

  @Override
  protected Object getValue(Object element) {
    return OpenCell.value(properties.apply(element).orElseThrow());
  }

  @Override
  protected void setValue(Object element, Object value) {
    properties
        .apply(element)
        .ifPresent(property -> OpenCell.enter(session, property, value, List.of(element, this)));
  }
}
