package org.sparehawk.ui.internal.records;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sparehawk.model.edit.internal.Fields;
import org.sparehawk.model.edit.internal.Names;
import org.sparehawk.model.edit.internal.Register;

/**
 * Some of a register's records.
 *
 * @param words what they have in common, such as "Of G-ABCD"
 * @param near the record that a new one is to belong or refer to
 * @param start gives a new record what else they have in common
 */
public record Subset(
    String words, Predicate<EObject> test, Optional<EObject> near, Consumer<EObject> start) {
  static Subset linkedTo(Register register, EObject other) {
    EStructuralFeature link = Register.of(other.eClass()).flatMap(register::linkTo).orElseThrow();
    return new Subset(
        "Of " + Names.of(other),
        record -> Fields.value(record, link) == other,
        Optional.of(other),
        record -> {});
  }
}
