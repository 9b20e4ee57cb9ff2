package org.sparehawk.reliability.internal.fit;

/**
 * A working scale on which a sample's failures centre on 0 and all its times lie within 1 of that,
 * so that a search takes the same steps in any unit of time.
 */
record Frame(Family family, double centre, double width) {
  /** For a sample with a failure. */
  static Frame of(Sample sample, Family family) {
    double sum = 0;
    double shortest = sample.longest();
    for (int row = 0; row < sample.rows(); row++) {
      sum += sample.isRunning(row) ? 0 : sample.count(row) * family.toWorking(sample.upper(row));
      shortest = Math.min(shortest, sample.lower(row) > 0 ? sample.lower(row) : sample.upper(row));
    }
    double centre = sum / sample.failures();
    double width =
        Math.max(family.toWorking(sample.longest()) - centre, centre - family.toWorking(shortest));
    return new Frame(family, centre, shortest < sample.longest() ? width : 1);
  }

  /** Time 0 is the start of every life, also of a normal one. */
  double place(double time) {
    return time == 0 ? Double.NEGATIVE_INFINITY : (family.toWorking(time) - centre) / width;
  }
}
