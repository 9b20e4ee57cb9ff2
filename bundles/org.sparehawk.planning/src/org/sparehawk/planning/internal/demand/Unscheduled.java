package org.sparehawk.planning.internal.demand;

import java.util.Arrays;
import java.util.Optional;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.planning.internal.fleet.Fleet;

/**
 * A part's unscheduled removals a year at each site, from the aircraft of one type, if no limit or
 * task took units off first.
 *
 * @param inFleet the part's figure for the whole fleet
 */
record Unscheduled(Source source, double[] atSites, double inFleet) {
  /**
   * By the first of: a life adopted from a fit, a yearly demand, the MTBUR, the life, a forecast.
   * Empty if that needs flying which is not known.
   *
   * @param share the part of its positions that is meant; a yearly figure is taken whole
   */
  static Optional<Unscheduled> of(
      FleetState state, RateFigures figures, AircraftType type, Fleet fleet, double share) {
    int sites = state.sites().size();
    double[] at = new double[sites];
    long running = state.programme(type).positions(figures.lead).running();
    if (figures.adopted.isPresent() && fleet.hasHours() && running > 0) {
      double mean = Lives.mean(figures.adopted.get().getLife());
      Arrays.setAll(at, site -> fleet.hoursAt(site) * running * share / mean);
      return Optional.of(new Unscheduled(Source.ADOPTED_LIFE, at, Arrays.stream(at).sum()));
    }
    Optional<Double> forecast =
        figures.isEmpty()
            ? state.histories().forecast(figures.lead).map(DemandHistories.Rate::perYear)
            : Optional.empty();
    boolean stated =
        figures.yearly.isPresent() || figures.ofRows.isPresent() || forecast.isPresent();
    double perHour = figures.perFlightHour(type) * share;
    if (!stated) {
      if (!fleet.hasHours() && figures.between.isPresent()) {
        return Optional.empty();
      }
      Arrays.setAll(at, site -> fleet.hoursAt(site) * perHour);
      return Optional.of(
          new Unscheduled(
              figures.between.map(Figure::source).orElse(Source.PROGRAMME),
              at,
              fleet.hours().orElse(0.0) * perHour));
    }
    return stated(state, figures, type, fleet, perHour, forecast);
  }

  /** A site without a figure of its own has its share, by flying, of what the others leave. */
  private static Optional<Unscheduled> stated(
      FleetState state,
      RateFigures figures,
      AircraftType type,
      Fleet fleet,
      double perHour,
      Optional<Double> forecast) {
    TypeShares shares = new TypeShares(state, figures.lead, type, fleet);
    double[] own = new double[state.sites().size()];
    double rest = figures.yearly.or(() -> forecast).orElse(0.0);
    double open = 0;
    boolean covered = figures.ofRows.isPresent();
    for (int site = 0; site < own.length; site++) {
      own[site] = state.rates().statedAt(figures, site).orElse(Double.NaN);
      rest -= Double.isNaN(own[site]) ? 0 : own[site];
      // A history that names no site adds to those of the sites, and so is shared among them all.
      open += Double.isNaN(own[site]) || forecast.isPresent() ? shares.ofAllTypes(site) : 0;
      covered &= !Double.isNaN(own[site]) || fleet.aircraftAt(site) == 0;
    }
    if (perHour > 0 && !covered && !fleet.hasHours()) {
      return Optional.empty();
    }
    double margin = 0.01 * figures.yearly.orElse(0.0);
    if (figures.yearly.isPresent() && (rest < -margin || rest > margin && open == 0)) {
      state.note(Note.of(Note.Kind.SITES_DO_NOT_ADD_UP, figures.lead));
    }
    double[] at = new double[own.length];
    double left = rest > 1e-7 * margin && rest > 1e-12 && open > 0 ? rest / open : 0;
    for (int site = 0; site < at.length; site++) {
      at[site] =
          Double.isNaN(own[site])
              ? left * shares.ofType(site) + perHour * fleet.hoursAt(site)
              : own[site] * shares.withinSite(site)
                  + (forecast.isPresent() ? left * shares.ofType(site) : 0);
    }
    boolean byRows =
        figures.yearly.isEmpty() && figures.ofRows.isPresent() && (covered || perHour == 0);
    Source source =
        figures.yearly.isPresent()
            ? Source.STATED_DEMAND
            : byRows
                ? Source.SUPPLY_ROWS
                : forecast.isPresent() ? Source.HISTORY : figures.between.orElseThrow().source();
    double inFleet =
        byRows
            ? Arrays.stream(at).sum()
            : figures.yearly.or(() -> forecast).orElse(0.0) * shares.whole()
                + perHour * fleet.hours().orElse(0.0);
    return Optional.of(new Unscheduled(source, at, inFleet));
  }
}
