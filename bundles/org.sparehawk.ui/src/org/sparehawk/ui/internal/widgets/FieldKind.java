package org.sparehawk.ui.internal.widgets;

import org.sparehawk.model.edit.internal.Property;

/** The widgets that a property needs in a form. */
enum FieldKind {
  LINE,
  LIFE,
  PARAGRAPHS,
  CHOICE,
  FLAG,
  NOTE,
  TABLE;

  static FieldKind of(Property property) {
    return switch (property.style()) {
      case NOTE -> NOTE;
      case FLAG -> FLAG;
      case PARAGRAPHS -> PARAGRAPHS;
      case LINE ->
          switch (property.aids().content()) {
            case LIFE, DURATION -> LIFE;
            case TABLE -> TABLE;
            case PLAIN, SERIES -> property.choices().isEmpty() ? LINE : CHOICE;
          };
    };
  }
}
