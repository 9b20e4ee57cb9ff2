package org.sparehawk.ui.internal.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.sparehawk.model.edit.internal.Property;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.structure.Node;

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
    PropertyDescriptor descriptor;
    if (property.style() == Property.Style.NOTE) {
      descriptor = new PropertyDescriptor(property.label(), title);
    } else if (property.choices().isEmpty()) {
      descriptor = new TextPropertyDescriptor(property.label(), title);
      descriptor.setValidator(text -> {
        Optional<String> fault = property.fault(session.editing(), (String) text);
        return fault.isPresent() ? fault.get() : null;
      });
    } else {
      descriptor =
          new ComboBoxPropertyDescriptor(
              property.label(), title, property.choices().toArray(String[]::new));
    }
    descriptor.setDescription(property.help());
    // One undoable change for each edit, so several rows are not edited at once.
    descriptor.setAlwaysIncompatible(true);
    return descriptor;
  }

  @Override
  public Object getPropertyValue(Object label) {
    return property(label)
        .map(p -> p.choices().isEmpty() ? p.text() : (Object) p.choices().indexOf(p.text()))
        .orElse("");
  }

  @Override
  public void setPropertyValue(Object label, Object value) {
    Optional<Property> property = property(label);
    if (property.isPresent() && value != null && !value.equals(-1)) {
      String text =
          value instanceof Integer index ? property.get().choices().get(index) : (String) value;
      session.attempt(
          () -> session.editing().execute(property.get().change(session.editing(), text)));
    }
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
