package org.sparehawk.planning.internal.fleet;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.planning.internal.Figure;
import org.sparehawk.planning.internal.Source;
import org.sparehawk.reliability.internal.schedule.Clock;
import org.sparehawk.reliability.internal.schedule.Pace;

/** What one aircraft is to fly in a year, as far as that is known. */
public record PlannedFlying(Optional<Figure> hours, Optional<Figure> cycles) {
  static final PlannedFlying UNKNOWN = new PlannedFlying(Optional.empty(), Optional.empty());

  static PlannedFlying of(@Nullable Double hours, @Nullable Double cycles, Source source) {
    return new PlannedFlying(Figure.of(hours, source), Figure.of(cycles, source));
  }

  /**
   * The hours of the first level that has any. Cycles that only a later level states belong to
   * other hours, so they follow from these hours instead.
   *
   * @param ratios where to look for the hours a cycle, in order
   */
  static PlannedFlying first(List<PlannedFlying> levels, List<PlannedFlying> ratios) {
    Optional<Figure> cycles = Optional.empty();
    for (PlannedFlying level : levels) {
      cycles = cycles.or(level::cycles);
      if (level.hours.isPresent()) {
        double hours = level.hours.get().value();
        return new PlannedFlying(
            level.hours,
            cycles
                .or(() ->
                    ratios.stream()
                        .flatMap(one -> one.hoursACycle().stream())
                        .findFirst()
                        .map(ratio -> new Figure(hours / ratio, Source.HOURS_A_CYCLE)))
                .or(() -> levels.stream().flatMap(one -> one.cycles.stream()).findFirst()));
      }
    }
    return new PlannedFlying(Optional.empty(), cycles);
  }

  private Optional<Double> hoursACycle() {
    return pace().convert(1, Clock.CYCLES, Clock.HOURS);
  }

  /** Per year; 0 for an aircraft that is parked. */
  public Optional<Double> perYear(Clock clock) {
    return (clock == Clock.HOURS ? hours : cycles).map(Figure::value);
  }

  public Pace pace() {
    return new Pace(perYear(Clock.HOURS), perYear(Clock.CYCLES));
  }
}
