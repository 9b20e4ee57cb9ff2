package org.sparehawk.model.edit.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Installation;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.Removal;

/** The serialised unit that a record is about. Its part number is empty if the record has none. */
public record UnitName(String serialNumber, String partNumber) {
  /** Empty for other records, and for those without a serial number. */
  public static Optional<UnitName> of(EObject record) {
    return switch (record) {
      case Installation fitted -> of(fitted.getSerialNumber(), fitted.getPartNumber());
      case Removal removal -> of(removal.getSerialNumber(), removal.getPartNumber());
      case InstalledUnit unit ->
          of(
              unit.getSerialNumber(),
              unit.getPart() == null ? null : unit.getPart().getPartNumber());
      default -> Optional.empty();
    };
  }

  private static Optional<UnitName> of(@Nullable String serial, @Nullable String part) {
    return serial == null || serial.isBlank()
        ? Optional.empty()
        : Optional.of(new UnitName(serial, Attributes.text(part)));
  }
}
