package org.sparehawk.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.PartLife;

/** A life as text with named parameters, such as {@code weibull:shape=2.5,scale=1000}. */
public final class LifeText {
  private static final double SMALLEST_SHAPE = 0.1;
  private static final double LARGEST_SHAPE = 10_000;
  private static final double SHORTEST = 1e-12;
  private static final double LONGEST = 1e15;

  private LifeText() {}

  /** The parameters that every life of a family has. */
  public static List<EAttribute> parameters(LifeFamily family) {
    return switch (family) {
      case RAYLEIGH, EXPONENTIAL -> List.of(Literals.PART_LIFE__MEAN);
      case WEIBULL, GAMMA -> List.of(Literals.PART_LIFE__SHAPE, Literals.PART_LIFE__SCALE);
      case LOGNORMAL, NORMAL -> List.of(Literals.PART_LIFE__MU, Literals.PART_LIFE__SIGMA);
    };
  }

  /** Those of the family, and a Weibull life's threshold if it has one. */
  private static List<EAttribute> parametersOf(PartLife life) {
    return life.getFamily() == LifeFamily.WEIBULL && life.getThreshold() != null
        ? List.of(
            Literals.PART_LIFE__SHAPE, Literals.PART_LIFE__SCALE, Literals.PART_LIFE__THRESHOLD)
        : parameters(life.getFamily());
  }

  /**
   * A Rayleigh life.
   *
   * @throws IllegalArgumentException with a message for the user, if the mean is out of range
   */
  public static PartLife rayleigh(double mean) {
    PartLife life = FleetFactory.eINSTANCE.createPartLife();
    life.setFamily(LifeFamily.RAYLEIGH);
    life.setMean(mean);
    return checked(life);
  }

  /**
   * Reads a life. Parameters may be parted by commas or semicolons.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static PartLife parse(String text) {
    String[] halves = text.toLowerCase(Locale.ROOT).replaceAll("\\h", "").split(":", 2);
    LifeFamily family = LifeFamily.get(halves[0]);
    if (family == null || halves.length < 2) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is not a life; write rayleigh:mean=6453, exponential:mean=500,"
              + " weibull:shape=2.5,scale=1000, weibull:shape=2,scale=900,threshold=100,"
              + " gamma:shape=2,scale=38, lognormal:mu=8,sigma=0.7 or normal:mu=900,sigma=80");
    }
    PartLife life = FleetFactory.eINSTANCE.createPartLife();
    life.setFamily(family);
    List<EAttribute> parameters = parameters(family);
    Stream<EAttribute> optional =
        family == LifeFamily.WEIBULL ? Stream.of(Literals.PART_LIFE__THRESHOLD) : Stream.of();
    List<EAttribute> allowed = Stream.concat(parameters.stream(), optional).toList();
    for (String pair : halves[1].split("[,;](?=[a-z])")) {
      String[] sides = pair.split("=", 2);
      Optional<EAttribute> named =
          allowed.stream().filter(p -> p.getName().equals(sides[0])).findFirst();
      if (named.isEmpty() || sides.length < 2 || life.eIsSet(named.get())) {
        List<String> form = parameters.stream().map(p -> p.getName() + "=NUMBER").toList();
        throw new IllegalArgumentException(
            "\"" + text + "\" should read " + family.getLiteral() + ":" + String.join(",", form));
      }
      life.eSet(named.get(), Numbers.parse(sides[1]).doubleValue());
    }
    return checked(life);
  }

  public static String format(PartLife life) {
    List<String> pairs = new ArrayList<>();
    for (EAttribute parameter : parametersOf(life)) {
      String value = life.eGet(parameter) instanceof Double number ? Numbers.plain(number) : "";
      pairs.add(parameter.getName() + "=" + value);
    }
    return life.getFamily().getLiteral() + ":" + String.join(",", pairs);
  }

  /** What is wrong with a life's parameters, if anything. */
  public static Optional<String> fault(PartLife life) {
    boolean normal = life.getFamily() == LifeFamily.NORMAL;
    for (EAttribute parameter : parametersOf(life)) {
      String name = parameter == Literals.PART_LIFE__MEAN ? "mean life" : parameter.getName();
      if (!(life.eGet(parameter) instanceof Double value)) {
        return Optional.of("the " + life.getFamily().getLiteral() + " life has no " + name);
      }
      double[] range =
          switch (parameter.getName()) {
            case "shape" -> new double[] {SMALLEST_SHAPE, LARGEST_SHAPE};
            case "threshold" -> new double[] {0, LONGEST};
            case "mu" -> normal ? new double[] {SHORTEST, LONGEST} : new double[] {-30, 35};
            case "sigma" ->
                normal ? new double[] {life.getMu() * 1e-6, LONGEST} : new double[] {1e-4, 10};
            default -> new double[] {SHORTEST, LONGEST};
          };
      if (!(value >= range[0] && value <= range[1])) {
        String rule =
            value <= 0 && range[0] > 0
                ? "above 0"
                : "from " + Numbers.plain(range[0]) + " to " + Numbers.plain(range[1]);
        return Optional.of("the " + name + " must be " + rule + ", not " + Numbers.plain(value));
      }
    }
    return Optional.empty();
  }

  private static PartLife checked(PartLife life) {
    Optional<String> fault = fault(life);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    return life;
  }
}
