package org.sparehawk.planning.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.model.fleet.Aircraft;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.History;
import org.sparehawk.planning.internal.demand.DemandHistories;
import org.sparehawk.planning.internal.demand.RemovalRates;
import org.sparehawk.planning.internal.fleet.FleetInService;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.fleet.UtilisationLog;
import org.sparehawk.planning.internal.programme.AircraftPlan;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.planning.internal.supply.SupplyTerms;
import org.sparehawk.planning.internal.units.UnitLedger;

/**
 * What a model implies on one day: the one place where each fact about the fleet is worked out. Its
 * members are built when they are first asked for, so it serves one run on one thread, while the
 * model does not change. The notes are those of what has been asked for so far.
 */
public final class FleetState {
  private final FleetModel model;
  private final Overrides overrides;

  /** The state that this one was cut from by {@link #upTo}. */
  private final Optional<FleetState> whole;

  private final Set<Note> notes = new LinkedHashSet<>();
  private final Map<AircraftType, Fitment> fitments = new HashMap<>();
  private final Map<AircraftType, Programme> programmes = new HashMap<>();
  private final Map<Aircraft, AircraftPlan> plans = new HashMap<>();
  private final Lazy<Optional<LocalDate>> modelDay = new Lazy<>(() -> LatestDay.of(this));
  private final Lazy<LocalDate> today = new Lazy<>(LocalDate::now);
  private final Lazy<Sites> sites = new Lazy<>(() -> new Sites(model().getSites()));
  private final Lazy<PartFamilies> families = new Lazy<>(() -> new PartFamilies(model()));
  private final Lazy<FleetInService> fleet = new Lazy<>(() -> new FleetInService(this));
  private final Lazy<UtilisationLog> log = new Lazy<>(() -> new UtilisationLog(this));
  private final Lazy<UnitLedger> ledger = new Lazy<>(() -> new UnitLedger(this));
  private final Lazy<DemandHistories> histories = new Lazy<>(() -> new DemandHistories(this));
  private final Lazy<RemovalRates> rates = new Lazy<>(() -> new RemovalRates(this));
  private final Lazy<SupplyTerms> supply = new Lazy<>(() -> new SupplyTerms(this));

  private FleetState(FleetModel model, Overrides overrides, Optional<FleetState> whole) {
    this.whole = whole;
    this.model = model;
    this.overrides = overrides;
  }

  /** The model must have passed validation. */
  public static FleetState of(FleetModel model, Overrides overrides) {
    return new FleetState(model, overrides, Optional.empty());
  }

  /**
   * The state on a day by the records up to it, so that later ones change nothing. It shares this
   * one's structure and adds to its notes.
   */
  public FleetState upTo(LocalDate day) {
    return day.equals(day()) && (whole.isPresent() || !LatestDay.hasRecordsAfter(this, day))
        ? this
        : new FleetState(model, overrides.withDay(day), Optional.of(this));
  }

  /** Whether a record of that date is to be passed over, as if it had not been made yet. */
  public boolean ignores(@Nullable LocalDate date) {
    return whole.isPresent() && date != null && date.isAfter(day());
  }

  public FleetModel model() {
    return model;
  }

  /** The model's history, or an empty one. */
  public History history() {
    return Objects.requireNonNullElseGet(model.getHistory(), FleetFactory.eINSTANCE::createHistory);
  }

  public Overrides overrides() {
    return overrides;
  }

  /** The day at whose end the state holds: as given, or else the model's, or else today. */
  public LocalDate day() {
    return overrides.day().or(modelDay::get).orElseGet(today::get);
  }

  /** The last day with a reading, or with work done after that; or else the issue date. */
  public Optional<LocalDate> modelDay() {
    return modelDay.get();
  }

  /** The chosen type, or else all. */
  public List<AircraftType> types() {
    return overrides.type().map(List::of).orElseGet(() -> List.copyOf(model.getAircraftTypes()));
  }

  public Sites sites() {
    return sites.get();
  }

  public PartFamilies families() {
    return whole.isPresent() ? whole.get().families() : families.get();
  }

  public Fitment fitment(AircraftType type) {
    return whole.isPresent()
        ? whole.get().fitment(type)
        : fitments.computeIfAbsent(type, any -> new Fitment(type, families()));
  }

  public FleetInService fleet() {
    return fleet.get();
  }

  public UtilisationLog log() {
    return log.get();
  }

  public UnitLedger ledger() {
    return ledger.get();
  }

  public Programme programme(AircraftType type) {
    return programmes.computeIfAbsent(type, any -> new Programme(this, type));
  }

  /** Where each check, task and limit stands on an aircraft. */
  public AircraftPlan plan(Aircraft aircraft) {
    return plans.computeIfAbsent(aircraft, any -> new AircraftPlan(this, aircraft));
  }

  public DemandHistories histories() {
    return histories.get();
  }

  public RemovalRates rates() {
    return rates.get();
  }

  public SupplyTerms supply() {
    return supply.get();
  }

  public void note(Note note) {
    notes.add(note);
    whole.ifPresent(state -> state.note(note));
  }

  public List<Note> notes() {
    return List.copyOf(notes);
  }
}
