package org.sparehawk.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;

/**
 * What users are told of a feature. Unless it is worded here, the label is made from the feature's
 * name and the help is its documentation in fleet.ecore, so a new feature needs no entry.
 *
 * @param hint what an empty field stands for
 */
public record Caption(String label, String unit, String hint, String help) {
  private static final String SHARE = "0.1 or 10%";
  private static final String DISTRIBUTION = "a mean, or use the button";
  private static final Map<String, String> DOCUMENTATION = documentation();
  private static final Map<EStructuralFeature, Caption> CAPTIONS = new ConcurrentHashMap<>();

  static {
    label(Literals.FLEET_MODEL__NOTES, "Notes on sources", "", "");
    label(Literals.DOCUMENT_CONTROL__NUMBER, "Document number", "", "");
    label(Literals.DOCUMENT_CONTROL__ISSUE_DATE, "Date of issue", "", "YYYY-MM-DD; today if empty");
    label(Literals.DOCUMENT_CONTROL__LOGO, "Logo", "", "a PNG or JPEG file beside the model");
    label(Literals.ASSEMBLY__UNITS_REQUIRED, "Units required", "", "");
    label(Literals.ASSEMBLY__SWITCH_RELIABILITY, "Switch reliability", "", "100%");
    label(Literals.AIRCRAFT_TYPE__FLEET_SIZE, "Fleet size", "aircraft", "as listed");
    label(Literals.AIRCRAFT_TYPE__FLIGHT_HOURS_PER_YEAR, "Yearly flying", "FH each", "");
    label(Literals.AIRCRAFT_TYPE__CYCLES_PER_YEAR, "Yearly cycles", "each", "");
    label(Literals.BOM_LINE__QUANTITY, "Quantity", "per parent", "");
    label(Literals.BOM_LINE__ATA, "ATA code here", "", "as the part");
    label(Literals.PART__LIFE, "Life", "FH", DISTRIBUTION);
    label(Literals.PART__UNIT_COST, "Price", "", "");
    label(Literals.PART__MTBUR_HOURS, "MTBUR", "FH", "");
    label(Literals.PART__DEMAND_PER_YEAR, "Demand", "a year", "whole fleet");
    label(Literals.PART__REPAIR_DAYS, "Repair time", "days", "");
    label(Literals.PART__LEAD_TIME_DAYS, "Lead time", "days", "");
    label(Literals.PART__REPLACEMENT_AGE_HOURS, "Replacement age", "FH", "on failure only");
    label(Literals.PART__RESTORE_TIME, "Restore time", "hours", DISTRIBUTION);
    label(Literals.PART__SHOP_TIME, "Shop time", "days", DISTRIBUTION);
    label(Literals.AIRCRAFT__FLIGHT_HOURS_PER_YEAR, "Yearly flying", "FH", "as the type");
    label(Literals.AIRCRAFT__CYCLES_PER_YEAR, "Yearly cycles", "", "as the type");
    label(Literals.AIRCRAFT_TYPE__ENGINES, "Engines", "each", "as the structure");
    label(Literals.INSTALLED_UNIT__AGE_HOURS, "Hours since new", "", "");
    label(Literals.INSTALLED_UNIT__AGE_CYCLES, "Cycles since new", "", "");
    label(Literals.INSTALLED_UNIT__AS_OF, "Ages read on", "", "YYYY-MM-DD");
    label(Literals.INSTALLED_UNIT__PARENT_SERIAL, "Within unit", "", "its serial number");
    label(Literals.INSTALLATION__PARENT_SERIAL, "Within unit", "", "its serial number");
    for (EClass record :
        List.of(Literals.INSTALLED_UNIT, Literals.INSTALLATION, Literals.REMOVAL)) {
      label(
          record.getEStructuralFeature("aircraftHours"),
          "Aircraft hours",
          "",
          "its total that day");
      label(
          record.getEStructuralFeature("aircraftCycles"),
          "Aircraft cycles",
          "",
          "its total that day");
    }
    label(Literals.UTILISATION__DAY, "Day", "", "the whole month");
    label(Literals.PART__INTERCHANGEABLE_WITH, "Interchangeable with", "", "P-1; P-2");
    label(Literals.CHECK_PACKAGE__INCLUDES, "Includes", "", "names, parted by ;");
    label(Literals.MAINTENANCE_TASK__APPLIES_TO, "Applies to", "", "every aircraft");
    label(Literals.MAINTENANCE_TASK__TERMINATED, "Terminated on", "", "YYYY-MM-DD");
    label(Literals.SITE__PARENT, "Resupplied by", "", "");
    label(Literals.SITE__FLEET_SIZE, "Aircraft", "", "those based here");
    label(Literals.SITE__FLIGHT_HOURS_PER_YEAR, "Yearly flying", "FH each", "as the type");
    label(Literals.SITE__SHIP_DAYS, "Shipping time", "days", "");
    label(Literals.SUPPLY__SHIP_DAYS, "Shipping time", "days", "");
    label(Literals.SUPPLY__REPAIR_DAYS, "Repair time", "days", "");
    label(Literals.SITE__CREWS, "Crews", "", "as many as needed");
    label(Literals.SITE__REPAIR_CAPACITY, "Repair capacity", "units", "no limit");
    label(Literals.MAINTENANCE_TASK__CODE, "Task", "", "");
    label(Literals.LIFE_DATA__LABEL_NAMES, "Grouping columns", "", "lot|position");
    label(Literals.LIFE_RECORD__LABELS, "Groups", "", "");
    label(Literals.IMPORT_DOUBT__TEXT, "Assumed", "", "");
    label(Literals.EVENT__NON_TECHNICAL, "Non-technical", "", "");

    help(Literals.FLEET_MODEL__NAME, "The subject on a report's title page.");
    help(Literals.FLEET_MODEL__CURRENCY, "Names the currency of all prices; nothing is converted.");
    help(Literals.DOCUMENT_CONTROL__LOGO, "The name of a PNG or JPEG file in the model's folder.");
    help(
        Literals.ASSEMBLY__ARRANGEMENT,
        "Of the parts within: series needs all, parallel one, and k out of n the units required. In cold standby the units required work, or else one, while the others wait without ageing.");
    help(Literals.ASSEMBLY__UNITS_REQUIRED, "How many of the units within must work.");
    help(Literals.ASSEMBLY__SWITCH_RELIABILITY, "The chance that a changeover works; 1 if empty.");
    help(
        Literals.PART__LIFE,
        "A number alone is the mean of a Rayleigh life. You can also type “MTBF 500” or “Weibull, shape 2.5, scale 1000”.");
    help(Literals.PART__SHOP_TIME, "The repair time as a distribution, for the simulation.");
    help(
        Literals.AIRCRAFT__AS_OF,
        "The day at whose end the hours and cycles were read. A later day keeps the present ones as earlier totals.");
    for (EStructuralFeature total :
        List.of(Literals.AIRCRAFT__FLIGHT_HOURS, Literals.AIRCRAFT__CYCLES)) {
      help(
          total,
          "The total since new. The listed units age by what it rises. For a new day, or to correct a day, choose New totals.");
    }
    help(Literals.LIFE_DATA__LABEL_NAMES, "The names of the grouping columns, parted by bars.");
    help(Literals.LIFE_RECORD__LABELS, "A value for each grouping column, parted by bars.");
    help(Literals.LIFE_RECORD__UPPER, "The units failed after the time, and by this one.");
    help(
        Literals.DEMAND_SERIES__QUANTITIES,
        "One number a month from the first month on, twelve to a line. Write - for a month that is missing; it is not a zero.");
  }

  public static Caption of(EStructuralFeature feature) {
    return CAPTIONS.computeIfAbsent(feature, Caption::derived);
  }

  /** A name in camel case as words, with a capital first. */
  public static String words(String name) {
    String words = name.replaceAll("(?<=.)([A-Z])", " $1").toLowerCase(Locale.ROOT);
    return words.equals("ata")
        ? "ATA code"
        : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static Caption derived(EStructuralFeature feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    String hint = "";
    if (type == LocalDate.class || type == YearMonth.class) {
      hint = type == LocalDate.class ? "YYYY-MM-DD" : "YYYY-MM";
    } else if (feature.getName().endsWith("Share")) {
      hint = SHARE;
    }
    String label = feature.getName().equals("part") ? "Part number" : words(feature.getName());
    return new Caption(label, "", hint, DOCUMENTATION.getOrDefault(key(feature), ""));
  }

  private static void label(EStructuralFeature feature, String label, String unit, String hint) {
    CAPTIONS.put(feature, new Caption(label, unit, hint, of(feature).help()));
  }

  private static void help(EStructuralFeature feature, String help) {
    Caption plain = of(feature);
    CAPTIONS.put(feature, new Caption(plain.label(), plain.unit(), plain.hint(), help));
  }

  private static String key(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  /** The generated package leaves the documentation out, so it is read from the source. */
  private static Map<String, String> documentation() {
    Resource source = new XMIResourceImpl(URI.createURI("fleet.ecore"));
    EcorePackage.eINSTANCE.eClass();
    try (InputStream in = FleetModel.class.getResourceAsStream("/model/fleet.ecore")) {
      source.load(Objects.requireNonNull(in, "fleet.ecore is not in the model's bundle"), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> texts = new HashMap<>();
    source
        .getAllContents()
        .forEachRemaining(element -> {
          if (element instanceof EStructuralFeature feature) {
            texts.put(
                key(feature), Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), ""));
          }
        });
    return texts;
  }
}
