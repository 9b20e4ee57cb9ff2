package org.sparehawk.reliability.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre points and weights on [0, 1]. */
final class GaussRule {
  static final GaussRule COARSE = new GaussRule(3);
  static final GaussRule FINE = new GaussRule(16);

  private final GaussIntegrator rule;

  private GaussRule(int size) {
    rule = new GaussIntegratorFactory().legendre(size, 0, 1);
  }

  int size() {
    return rule.getNumberOfPoints();
  }

  double point(int index) {
    return rule.getPoint(index);
  }

  double weight(int index) {
    return rule.getWeight(index);
  }

  double average(DoubleUnaryOperator function, double from, double width) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += weight(i) * function.applyAsDouble(from + width * point(i));
    }
    return sum;
  }
}
