package org.sparehawk.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.CheckPackage;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.InstalledUnit;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.model.fleet.Study;

/** The editable properties of each kind of element, in the order of its form. */
public final class ModelProperties {
  private static final String HOURS = "FH";

  private final Editing editing;
  private final FleetModel model;

  public ModelProperties(Editing editing) {
    this.editing = editing;
    model = editing.model();
  }

  /** The part or aircraft type that an element stands for. */
  public static Optional<Assembly> assemblyOf(@Nullable Object element) {
    return switch (element) {
      case Assembly assembly -> Optional.of(assembly);
      case BomLine line -> Optional.ofNullable(line.getPart());
      case InstalledUnit unit -> Optional.ofNullable(unit.getPart());
      case null, default -> Optional.empty();
    };
  }

  public String currency() {
    return Objects.requireNonNullElse(model.getCurrency(), "");
  }

  public List<Property> of(EObject element) {
    return switch (element) {
      case FleetModel root -> model();
      case DocumentControl control -> document(control);
      case AircraftType type -> type(type);
      case Part part -> part(part, List.of());
      case BomLine line when line.getPart() != null -> part(line.getPart(), line(line));
      case Aircraft aircraft -> aircraft(aircraft);
      case InstalledUnit unit -> unit(unit);
      case CheckPackage check -> check(check);
      default -> List.of();
    };
  }

  /** The property with a label, if the element has one. */
  public Optional<Property> find(EObject element, String label) {
    return of(element).stream().filter(property -> property.label().equals(label)).findFirst();
  }

  private List<Property> model() {
    return List.of(
        Attributes.of(model, Literals.FLEET_MODEL__NAME, "Name", "")
            .withHelp("The subject on a report's title page."),
        Attributes.of(model, Literals.FLEET_MODEL__OPERATOR, "Operator", ""),
        Attributes.of(model, Literals.FLEET_MODEL__CURRENCY, "Currency", "")
            .withHelp("Names the currency of all prices; nothing is converted."),
        Attributes.of(model, Literals.FLEET_MODEL__NOTES, "Notes on sources", "")
            .withHelp("Where the data come from. Reports print this.")
            .withStyle(Property.Style.PARAGRAPHS));
  }

  private static List<Property> document(DocumentControl control) {
    return List.of(
        Attributes.of(control, Literals.DOCUMENT_CONTROL__NUMBER, "Document number", ""),
        Attributes.of(control, Literals.DOCUMENT_CONTROL__REVISION, "Revision", ""),
        Attributes.of(control, Literals.DOCUMENT_CONTROL__ISSUE_DATE, "Date of issue", "")
            .withHint("YYYY-MM-DD; today if empty"),
        Attributes.of(control, Literals.DOCUMENT_CONTROL__PREPARED_BY, "Prepared by", ""),
        Attributes.of(control, Literals.DOCUMENT_CONTROL__CHECKED_BY, "Checked by", ""),
        Attributes.of(control, Literals.DOCUMENT_CONTROL__APPROVED_BY, "Approved by", ""),
        Attributes.of(control, Literals.DOCUMENT_CONTROL__DISTRIBUTION, "Distribution", ""));
  }

  private static List<Property> type(AircraftType type) {
    List<Property> properties = new ArrayList<>();
    properties.add(Attributes.key(type, Literals.ASSEMBLY__NAME, "Name"));
    properties.add(
        Attributes.of(type, Literals.AIRCRAFT_TYPE__FLEET_SIZE, "Fleet size", "aircraft")
            .withHint("as listed in the fleet"));
    properties.add(
        Attributes.of(
            type, Literals.AIRCRAFT_TYPE__FLIGHT_HOURS_PER_YEAR, "Yearly flying", "FH each"));
    properties.addAll(arrangement(type));
    return properties;
  }

  private static List<Property> arrangement(Assembly assembly) {
    return List.of(
        Attributes.of(assembly, Literals.ASSEMBLY__ARRANGEMENT, "Arrangement", "")
            .withHelp(
                "Of the parts within: series needs all, parallel one, and k-out-of-n the units required."),
        Attributes.of(assembly, Literals.ASSEMBLY__UNITS_REQUIRED, "Units required", "")
            .withHint("for k-out-of-n"));
  }

  private static List<Property> line(BomLine line) {
    return List.of(
        Attributes.of(line, Literals.BOM_LINE__QUANTITY, "Quantity", "per parent"),
        Attributes.of(line, Literals.BOM_LINE__SEQUENCE, "Sequence", ""),
        Attributes.of(line, Literals.BOM_LINE__ATA, "ATA code here", "").withHint("as the part"));
  }

  private List<Property> part(Part part, List<Property> line) {
    List<Property> properties = new ArrayList<>();
    properties.add(Attributes.key(part, Literals.PART__PART_NUMBER, "Part number"));
    properties.add(Attributes.of(part, Literals.ASSEMBLY__NAME, "Name", ""));
    line.stream().limit(1).forEach(properties::add);
    properties.addAll(
        List.of(
            life(part),
            Attributes.of(part, Literals.PART__UNIT_COST, "Price", currency()),
            stock(part),
            Attributes.of(part, Literals.PART__MTBUR_HOURS, "MTBUR", HOURS)
                .withHelp("Mean flight hours between unscheduled removals."),
            Attributes.of(part, Literals.PART__DEMAND_PER_YEAR, "Demand", "a year")
                .withHint("whole fleet"),
            Attributes.of(part, Literals.PART__REPAIR_DAYS, "Repair time", "days"),
            Attributes.of(part, Literals.PART__LEAD_TIME_DAYS, "Lead time", "days"),
            Attributes.of(part, Literals.PART__SCRAP_SHARE, "Scrap share", "")
                .withHint("0.1 or 10%"),
            Attributes.of(part, Literals.PART__SHORTAGE_COST, "Shortage cost", currency())
                .withHelp("The cost of one missing unit."),
            Attributes.of(part, Literals.PART__ESSENTIALITY, "Essentiality", ""),
            Attributes.of(part, Literals.PART__ATA, "ATA code", "")));
    properties.addAll(arrangement(part));
    line.stream().skip(1).forEach(properties::add);
    return properties;
  }

  /** A Rayleigh life is shown and entered as its mean alone. */
  public static String lifeText(Part part) {
    PartLife life = part.getLife();
    if (life == null) {
      return "";
    }
    return life.getFamily() == LifeFamily.RAYLEIGH
        ? Attributes.text(life.getMean())
        : LifeText.format(life);
  }

  private static Property life(Part part) {
    return Property.of(
            "Life",
            HOURS,
            () -> lifeText(part),
            (text, edit) -> {
              PartLife life = null;
              if (!text.isEmpty()) {
                life =
                    Character.isLetter(text.charAt(0))
                        ? LifeText.parse(text)
                        : LifeText.rayleigh(Numbers.parse(text).doubleValue());
              }
              edit.set(part, Literals.PART__LIFE, life);
            })
        .withHint("mean, or weibull:shape=…")
        .withHelp(
            "A number is the mean of a Rayleigh life. Others: exponential:mean=500,"
                + " weibull:shape=2.5,scale=1000, gamma:shape=2,scale=38, lognormal:mu=8,sigma=0.7.");
  }

  private Property stock(Part part) {
    return Property.of(
            "Stock",
            "units",
            () ->
                editing.holdings(part).isEmpty()
                    ? ""
                    : Integer.toString(StockEdits.owned(editing, part)),
            (text, edit) -> {
              Object units =
                  Attributes.value(Literals.STOCK_HOLDING__QUANTITY, text.isEmpty() ? "0" : text);
              StockEdits.hold(
                  editing, edit, Map.of(part, units instanceof Integer count ? count : 0));
            })
        .withHelp("Spares owned, on the shelf or in repair.");
  }

  private List<Property> aircraft(Aircraft aircraft) {
    List<String> names = model.getAircraftTypes().stream().map(Structure::label).toList();
    Property type =
        Property.of(
            "Type",
            "",
            () -> aircraft.getType() == null ? "" : Structure.label(aircraft.getType()),
            (text, edit) -> {
              if (!names.contains(text)) {
                throw new IllegalArgumentException("there is no such aircraft type");
              }
              edit.set(
                  aircraft,
                  Literals.AIRCRAFT__TYPE,
                  model.getAircraftTypes().get(names.indexOf(text)));
            });
    return List.of(
        Attributes.key(aircraft, Literals.AIRCRAFT__REGISTRATION, "Registration"),
        type.withChoices(names),
        Attributes.of(aircraft, Literals.AIRCRAFT__FLIGHT_HOURS, "Flight hours", HOURS),
        Attributes.of(aircraft, Literals.AIRCRAFT__CYCLES, "Cycles", ""));
  }

  private List<Property> unit(InstalledUnit unit) {
    return List.of(
        Property.of(
            "Part number",
            "",
            () -> unit.getPart() == null ? "" : Structure.label(unit.getPart()),
            (text, edit) ->
                edit.set(
                    unit,
                    Literals.INSTALLED_UNIT__PART,
                    Uses.part(model, text)
                        .orElseThrow(
                            () -> new IllegalArgumentException("the catalogue has no such part")))),
        Attributes.of(unit, Literals.INSTALLED_UNIT__SERIAL_NUMBER, "Serial number", ""),
        Attributes.of(unit, Literals.INSTALLED_UNIT__AGE_HOURS, "Age", HOURS));
  }

  private static List<Property> check(CheckPackage check) {
    return List.of(
        Attributes.key(check, Literals.CHECK_PACKAGE__NAME, "Name"),
        Attributes.of(check, Literals.CHECK_PACKAGE__INTERVAL_HOURS, "Hours", HOURS),
        Attributes.of(check, Literals.CHECK_PACKAGE__INTERVAL_CYCLES, "Cycles", ""),
        Attributes.of(check, Literals.CHECK_PACKAGE__INTERVAL_MONTHS, "Months", ""));
  }

  public static Property studyName(Study study) {
    return Attributes.key(study, Literals.STUDY__NAME, "Name");
  }
}
