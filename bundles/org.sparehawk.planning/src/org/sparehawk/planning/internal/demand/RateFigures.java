package org.sparehawk.planning.internal.demand;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.Note;
import org.sparehawk.planning.internal.Source;

/** The figures that a part and its family state for their unscheduled removals. */
final class RateFigures {
  /** Two figures that differ by more than this factor conflict. */
  private static final double AGREEMENT = 1.25;

  private final FleetState state;
  private final List<Part> members;
  final Part lead;

  /** The member whose life was adopted from a fit. */
  final Optional<Part> adopted;

  /** The sum of the members' stated yearly demands. */
  final Optional<Double> yearly;

  /** The sum of the demands that supply rows state. */
  final Optional<Double> ofRows;

  /** The MTBUR, or else the mean life. */
  final Optional<Figure> between;

  RateFigures(FleetState state, Part part) {
    this.state = state;
    members = state.families().members(part);
    lead = members.getFirst();
    Optional<Part> fitted = Optional.empty();
    Optional<Double> stated = Optional.empty();
    Optional<Figure> hours = Optional.empty();
    for (Part member : members) {
      if (fitted.isEmpty() && Lives.hasAdoptedLife(member)) {
        fitted = Optional.of(member);
      }
      if (member.getDemandPerYear() != null) {
        stated = Optional.of(stated.orElse(0.0) + member.getDemandPerYear());
      }
      hours = hours.isPresent() ? hours : between(member);
    }
    adopted = fitted;
    yearly = stated;
    between = hours;
    ofRows = state.supply().statedDemand(lead);
  }

  private static Optional<Figure> between(Part part) {
    return part.getMtburHours() != null || part.getLife() == null
        ? Figure.of(part.getMtburHours(), Source.MTBUR)
        : Optional.of(new Figure(Lives.mean(part.getLife()), Source.LIFE));
  }

  boolean isEmpty() {
    return yearly.isEmpty() && ofRows.isEmpty() && between.isEmpty();
  }

  /** The life that gives the shape. */
  Optional<PartLife> shape() {
    return adopted.map(Part::getLife).or(() -> state.families().first(lead, Part::getLife));
  }

  /**
   * The unscheduled removals in a flight hour of one aircraft, of the members that state no yearly
   * demand. One without a figure takes the family's, unless a yearly demand already covers it.
   */
  double perFlightHour(AircraftType type) {
    long running = state.programme(type).positions(lead).running();
    if (members.size() == 1 || state.fitment(type).of(lead).fitted() == 0) {
      return yearly.isPresent() || between.isEmpty() ? 0 : running / between.get().value();
    }
    double rate = 0;
    for (Part member : members) {
      Optional<Figure> own = between(member).or(() -> between.filter(any -> yearly.isEmpty()));
      if (member.getDemandPerYear() == null && own.isPresent()) {
        rate += state.fitment(type).own(member).running() / own.get().value();
      }
    }
    return rate;
  }

  /**
   * Notes each figure that is given beside the one in use.
   *
   * @param unitHours the flight hours a year of all the family's units, if they are known
   */
  void noteSetAside(Source source, Supplier<Optional<Double>> unitHours) {
    for (Part member : members) {
      boolean alone = members.size() == 1;
      if (alone
          && ofRows.isEmpty()
          && (yearly.isPresent()
              ? between.isEmpty()
              : member.getLife() == null || member.getMtburHours() == null)) {
        continue;
      }
      Optional<PartLife> life = Optional.ofNullable(member.getLife());
      List<Figure> given =
          Stream.of(
                  adopted.map(part -> new Figure(Lives.mean(part.getLife()), Source.ADOPTED_LIFE)),
                  yearly
                      .filter(any -> member.getDemandPerYear() != null)
                      .map(sum -> new Figure(sum, Source.STATED_DEMAND)),
                  ofRows
                      .filter(any ->
                          source == Source.SUPPLY_ROWS
                              || source == Source.ADOPTED_LIFE && member == lead)
                      .map(sum -> new Figure(sum, Source.SUPPLY_ROWS)),
                  Figure.of(member.getMtburHours(), Source.MTBUR),
                  life.filter(any -> !Lives.hasAdoptedLife(member))
                      .map(own -> new Figure(Lives.mean(own), Source.LIFE)))
              .flatMap(Optional::stream)
              .filter(figure -> figure.source().compareTo(source) >= 0)
              .toList();
      for (int i = 1; i < given.size(); i++) {
        state.note(compare(member, given.getFirst(), given.get(i), unitHours.get()));
      }
    }
  }

  /** The figure of a source, if it alone gives the unscheduled removals of the whole family. */
  Optional<Figure> sole(Source source) {
    boolean mixed =
        members.stream()
                    .filter(one -> one.getDemandPerYear() != null || between(one).isPresent())
                    .count()
                > 1
            && between.isPresent();
    return switch (source) {
      case ADOPTED_LIFE -> adopted.map(part -> new Figure(Lives.mean(part.getLife()), source));
      case STATED_DEMAND -> yearly.filter(any -> !mixed).map(sum -> new Figure(sum, source));
      case SUPPLY_ROWS -> ofRows.map(sum -> new Figure(sum, source));
      default -> between.filter(any -> !mixed && ofRows.isEmpty());
    };
  }

  /** Figures that cannot be compared for want of the flying are taken to conflict. */
  static Note compare(Part part, Figure used, Figure other, Optional<Double> unitHours) {
    double hours = isYearly(used) == isYearly(other) ? 1 : unitHours.orElse(Double.NaN);
    double one = isYearly(used) ? used.value() : hours / used.value();
    double two = isYearly(other) ? other.value() : hours / other.value();
    boolean agree = Math.max(one, two) <= AGREEMENT * Math.min(one, two);
    return Note.of(agree ? Note.Kind.RATES_AGREE : Note.Kind.RATE_SET_ASIDE, part, used, other);
  }

  static boolean isYearly(Figure figure) {
    return !EnumSet.of(Source.ADOPTED_LIFE, Source.MTBUR, Source.LIFE).contains(figure.source());
  }
}
