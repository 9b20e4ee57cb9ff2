package org.sparehawk.inventory.internal;

/** A sum whose terms come and go without drift (Neumaier), and may be infinite with one sign. */
public final class RunningSum {
  private double sum;
  private double correction;
  private double infinity;
  private int infiniteTerms;

  public void add(double term) {
    change(term, 1);
  }

  public void remove(double term) {
    change(term, -1);
  }

  public double value() {
    return infiniteTerms > 0 ? infinity : sum + correction;
  }

  private void change(double term, int sign) {
    if (Double.isInfinite(term)) {
      infinity = term;
      infiniteTerms += sign;
      return;
    }
    double signed = sign * term;
    double next = sum + signed;
    correction += Math.abs(sum) >= Math.abs(signed) ? sum - next + signed : signed - next + sum;
    sum = next;
  }
}
