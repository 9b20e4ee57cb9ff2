package org.sparehawk.analysis.life.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeRecord;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.Sample;
import org.sparehawk.reliability.internal.fit.ShapeEvidence;

/**
 * Records of one table that are fitted together.
 *
 * @param partNumber the part that they are about, if the table says
 * @param counts which of the failures count; the others are survivors up to their time
 * @param lacksSurvivors whether many units that still fly are known to be missing
 */
record LifeGroup(
    String name,
    LifeData table,
    Optional<String> partNumber,
    List<LifeRecord> records,
    Predicate<LifeRecord> counts,
    boolean lacksSurvivors) {
  static final String HOURS = "hours";

  static boolean isFailure(LifeRecord record) {
    return record.isFailed() || record.getUpper() != null;
  }

  boolean fails(LifeRecord record) {
    return isFailure(record) && counts.test(record);
  }

  Sample sample() {
    return sample(records);
  }

  Sample sample(List<LifeRecord> some) {
    Sample.Builder sample = Sample.builder(some.size());
    for (LifeRecord record : some) {
      double upper = record.getUpper() instanceof Double end ? end : record.getTime();

      sample.add(
          record.getTime(),
          fails(record) ? upper : Double.POSITIVE_INFINITY,
          record.getCount(),
          record.getEntry());
    }
    return sample.build();
  }

  LifeGroup lackingSurvivors() {
    return new LifeGroup(name, table, partNumber, records, counts, true);
  }

  /** Without the units that live on, any part seems to wear out. */
  ShapeEvidence shape(Fit weibull, double confidence) {
    ShapeEvidence shape = ShapeEvidence.of(weibull, confidence);
    return lacksSurvivors ? shape.inconclusive() : shape;
  }

  /** What must follow every statement of its life, if anything. */
  String caveat() {
    return lacksSurvivors
        ? " Units that still fly are missing from the data, so the true life is longer."
        : "";
  }

  String unit() {
    return unit(table);
  }

  private static String unit(LifeData table) {
    String unit = table.getUnit();
    return unit == null || unit.isBlank() ? HOURS : unit;
  }

  boolean isInHours() {
    return isInHours(table);
  }

  static boolean isInHours(LifeData table) {
    return unit(table).matches("(?i)(flight[ _]?)?hours?|f?h");
  }

  /** "1,200 km". */
  String time(double value) {
    return Evidence.figure(value) + " " + unit();
  }

  String ageLabel() {
    return "Age (" + unit() + ")";
  }

  /** Starts a sentence with the group's name, unless that would say nothing. */
  String prefix(boolean several) {
    return several || !name.equals(LifeGroups.WHOLE) ? name + ": " : "";
  }

  /** Whether it holds all of a part's records in its table, and not one base or mode of them. */
  boolean isWholePart() {
    return partNumber.filter(name::endsWith).isPresent();
  }

  /** "the table fatigue, group D". */
  String origin() {
    boolean whole = name.equals(LifeGroups.WHOLE) || name.equals(table.getName()) || isWholePart();
    return (table.eContainer() == null ? "the removal history" : "the table " + table.getName())
        + (whole ? "" : ", group " + name);
  }
}
