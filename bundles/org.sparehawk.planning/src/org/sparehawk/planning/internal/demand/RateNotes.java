package org.sparehawk.planning.internal.demand;

import java.util.Optional;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.programme.CheckCycle;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;

/** Notes what a part's demand sets aside, rests on or leaves out. */
final class RateNotes {
  /** The share of a demand from which something that it leaves out is noted. */
  private static final double NOTABLE = 0.02;

  private final FleetState state;

  RateNotes(FleetState state) {
    this.state = state;
  }

  /**
   * Each replacement counts as a new unit, but a repaired one keeps its age. The fleet then uses up
   * a whole life limit for each such stretch of unit hours, however often the units fail.
   */
  void noteRetirements(Part part, AircraftType type, Fleet fleet, PartDemand demand, double share) {
    Programme programme = state.programme(type);
    double limit =
        CheckCycle.hours(programme.strictest(part, Limits::life), state.fleet().pace(type));
    if (Double.isFinite(limit) && state.supply().isRepaired(part)) {
      double retired =
          fleet.hours().orElseThrow() * programme.positions(part).running() * share / limit;
      double bought =
          demand.discarded()
              + (demand.perYear() - demand.discarded())
                  * state.supply().scrapShare(part).orElse(0.0);
      if (retired - bought > NOTABLE * demand.perYear()) {
        state.note(
            Note.of(
                Note.Kind.RETIRED_AFTER_REPAIRS,
                part,
                new Figure(retired - bought, Source.PROGRAMME)));
      }
    }
  }

  void noteSource(RateFigures given, Source source) {
    given.noteSetAside(source, () -> unitHours(given.lead));
    if (state.families().members(given.lead).size() > 1) {
      state.families().members(given.lead).stream()
          .skip(1)
          .forEach(member ->
              state.note(
                  Note.of(
                      Note.Kind.POOLED,
                      member.getPartNumber() + " as " + given.lead.getPartNumber())));
    }
    if (source == Source.HISTORY) {
      state.note(Note.of(Note.Kind.DEMAND_FROM_HISTORY, given.lead));
      if (state.histories().mayOmitZeros(given.lead)) {
        state.note(Note.of(Note.Kind.HISTORY_OMITS_ZEROS, given.lead));
      }
    } else if (!state.histories().of(given.lead).isEmpty()) {
      given.sole(source).ifPresent(used -> noteHistorySetAside(given.lead, used));
    }
  }

  /** A history that holds scheduled removals, or may lack its zeros, is no measure of a rate. */
  private void noteHistorySetAside(Part part, Figure used) {
    Optional<Double> hours = unitHours(part);
    if ((RateFigures.isYearly(used) || hours.isPresent())
        && !state.histories().mayOmitZeros(part)
        && state.model().getAircraftTypes().stream()
            .noneMatch(type -> state.programme(type).affects(part))) {
      state
          .histories()
          .forecast(part)
          .map(rate -> new Figure(rate.perYear(), Source.HISTORY))
          .ifPresent(past -> state.note(RateFigures.compare(part, used, past, hours)));
    }
  }

  void noteYearly(RateFigures given, AircraftType type, Source source) {
    if ((source == Source.LIFE || source == Source.ADOPTED_LIFE)
        && !state.programme(type).affects(given.lead)) {
      state.note(Note.of(Note.Kind.DEMAND_FROM_LIFE, given.lead));
    }
    Fleet planned = state.fleet().of(type);
    Fleet modelled = state.fleet().asModelled(type);
    if ((source == Source.STATED_DEMAND || source == Source.SUPPLY_ROWS || source == Source.HISTORY)
        && (state.overrides().fleetSize().isPresent()
            || state.overrides().hoursPerYear().isPresent())
        && !(planned.count().equals(modelled.count())
            && planned.hours().equals(modelled.hours()))) {
      state.note(
          Note.of(
              Note.Kind.DEMAND_NOT_SCALED, type, modelled.size().stream().toArray(Figure[]::new)));
    }
  }

  /** The flight hours a year of all running units of a part in the model's own fleet. */
  private Optional<Double> unitHours(Part part) {
    double sum = 0;
    for (AircraftType type : state.model().getAircraftTypes()) {
      long running = state.programme(type).positions(part).running();
      sum += running == 0 ? 0 : running * state.fleet().asModelled(type).hours().orElse(Double.NaN);
    }
    return sum > 0 ? Optional.of(sum) : Optional.empty();
  }

  /** Where only some sites state a demand, it takes the place of the MTBUR or life there alone. */
  void noteSites(RateFigures given, AircraftType type, Fleet fleet, Unscheduled base) {
    if (given.ofRows.isEmpty() || base.source() != Source.MTBUR && base.source() != Source.LIFE) {
      return;
    }
    long running = state.programme(type).positions(given.lead).running();
    for (int site = 0; site < base.atSites().length; site++) {
      if (fleet.hoursAt(site) > 0 && state.supply().statedDemand(given.lead, site).isPresent()) {
        Figure stated = new Figure(base.atSites()[site], Source.SUPPLY_ROWS);
        Note note =
            RateFigures.compare(
                given.lead,
                stated,
                given.between.orElseThrow(),
                Optional.of(fleet.hoursAt(site) * running));
        state.note(
            Note.of(
                note.kind(),
                note.subject() + " at " + state.sites().name(site),
                stated,
                given.between.orElseThrow()));
      }
    }
  }
}
