package org.sparehawk.inventory.internal.forecast;

/**
 * Croston's method and its two variants, which smooth the size of a demand apart from how often one
 * comes. All start from the first size and the first interval.
 */
final class Croston implements Forecaster {
  private final Method variant;
  private final double alpha;
  private final double beta;
  private double size;
  private double interval = 1;
  private double chance;
  private int waited;

  Croston(Method variant, Smoothing weights) {
    this.variant = variant;
    alpha = weights.alpha();
    beta = weights.beta();
  }

  @Override
  public void observe(double quantity) {
    waited++;
    chance += beta * ((quantity > 0 ? 1 : 0) - chance);
    if (quantity == 0) {
      return;
    }
    if (size == 0) {
      size = quantity;
      interval = waited;
      chance = 1 / interval;
    } else {
      size += alpha * (quantity - size);
      interval += alpha * (waited - interval);
    }
    waited = 0;
  }

  @Override
  public double ahead(int months) {
    return switch (variant) {
      case TSB -> size * chance;
      case SYNTETOS_BOYLAN -> (1 - alpha / 2) * size / interval;
      default -> size / interval;
    };
  }

  @Override
  public double memory() {
    return variant == Method.TSB
        ? Forecaster.memoryOf(beta)
        : Forecaster.memoryOf(alpha) * interval;
  }
}
