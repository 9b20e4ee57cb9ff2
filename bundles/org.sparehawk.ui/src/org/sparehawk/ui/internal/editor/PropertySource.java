package org.sparehawk.ui.internal.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.structure.Node;
import org.sparehawk.ui.internal.widgets.OpenCell;

/** An element's properties in the Properties view. */
@NonNullByDefault({})
record PropertySource(Session session, EObject element) implements IPropertySource {

  static IPropertySheetPage page(Supplier<Optional<Session>> session) {
    PropertySheetPage page = new PropertySheetPage();
    page.setPropertySourceProvider(selected -> {
      Object subject = selected instanceof Node node && !node.isRange() ? node.element() : selected;
      return subject instanceof EObject element && session.get().isPresent()
          ? new PropertySource(session.get().orElseThrow(), element)
          : null;
    });
    return page;
  }

  private Optional<Property> property(Object label) {
    return session.properties().find(element, (String) label);
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return session.properties().of(element).stream()
        .map(this::descriptor)
        .toArray(IPropertyDescriptor[]::new);
  }

  private IPropertyDescriptor descriptor(Property property) {
    String title =
        property.label() + (property.unit().isEmpty() ? "" : " (" + property.unit() + ")");
    PropertyDescriptor descriptor =
        new PropertyDescriptor(property.label(), title) {
          @Override
          public CellEditor createPropertyEditor(Composite parent) {
            return property.style() == Property.Style.NOTE
                ? null
                : new OpenCell(parent, session, !property.choices().isEmpty()).editorFor(property);
          }
        };
    descriptor.setLabelProvider(LabelProvider.createTextProvider(value -> property.text()));
    descriptor.setDescription(property.help());
    // One undoable change for each edit, so several rows are not edited at once.
    descriptor.setAlwaysIncompatible(true);
    return descriptor;
  }

  @Override
  public Object getPropertyValue(Object label) {
    return property(label).map(OpenCell::value).orElse("");
  }

  @Override
  public void setPropertyValue(Object label, Object value) {
    property(label).ifPresent(property -> OpenCell.enter(session, property, value));
  }

  @Override
  public Object getEditableValue() {
    return element;
  }

  @Override
  public boolean isPropertySet(Object label) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object label) {
    setPropertyValue(label, "");
  }
}
