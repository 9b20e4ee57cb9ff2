package org.sparehawk.analysis.life.internal.fit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sparehawk.analysis.Proposal;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.LifeData;
import org.sparehawk.model.fleet.LifeFamily;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.planning.internal.Keys;
import org.sparehawk.reliability.internal.fit.Family;
import org.sparehawk.reliability.internal.fit.Fit;
import org.sparehawk.reliability.internal.fit.Parameters;
import org.sparehawk.reliability.internal.fit.Quantity;

/** Offers fits as the lives of their parts, each with a record of where it came from. */
final class Adoption {
  private static final double MOST_BELOW_ZERO = 0.01;

  private final FleetModel model;
  private final Optional<String> named;
  private final FitPlan plan;
  private final Result.Builder result;

  Adoption(FleetModel model, Optional<String> named, FitPlan plan, Result.Builder result) {
    this.model = model;
    this.named = named;
    this.plan = plan;
    this.result = result;
  }

  /** That of the named part; without one, those of all parts that have enough failures. */
  void offer(List<GroupFits> all) {
    Map<String, List<GroupFits>> byPart =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    fits -> named.or(fits.group()::partNumber).orElse(""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byPart.remove("");
    if (byPart.isEmpty() && obstacle(all).isEmpty()) {
      result.paragraph(
          "To adopt the "
              + plan.families().get(0).words()
              + " fit as a part's life, name the part with --part.");
    }
    Map<String, PartLife> lives = new LinkedHashMap<>();
    byPart.forEach((number, groups) -> {
      Optional<String> obstacle = obstacle(groups);
      GroupFits fits = groups.get(0);
      if (obstacle.isPresent()) {
        named.ifPresent(any ->
            result.warning(
                "No fit can be adopted as the life of " + number + ": " + obstacle.get() + "."));
      } else if (named.isPresent() || isSound(fits)) {
        PartLife life = life(fits.lead().value().orElseThrow().parameters());
        life.setSource(source(fits));
        lives.put(number, life);
      }
    });
    if (!lives.isEmpty()) {
      result.proposal(
          new Proposal(
              lives.size() > 1 ? "Adopt as lives" : "Adopt as life",
              effect(lives),
              target -> adopt(target, lives)));
    }
  }

  private static boolean isSound(GroupFits fits) {
    return fits.sample().failures() >= FitStory.FEW_FAILURES
        && fits.group().isWholePart()
        && !fits.group().lacksSurvivors();
  }

  private static Optional<String> obstacle(List<GroupFits> groups) {
    GroupFits fits = groups.get(0);
    Optional<Parameters> found = fits.lead().value().map(Fit::parameters);
    if (groups.size() > 1) {
      return Optional.of("there are " + groups.size() + " groups; choose one with --group");
    }
    if (!fits.group().isInHours()) {
      return Optional.of(
          "a part's life is in flight hours, and these data are in " + fits.group().unit());
    }
    if (fits.group().records().stream()
        .anyMatch(record -> LifeGroup.isFailure(record) && !fits.group().fails(record))) {
      return Optional.of("the fit is of one failure mode among several");
    }
    if (found.isEmpty()) {
      return Optional.of("there is no estimate");
    }
    return isMuchBelowZero(found.get())
        ? Optional.of("the normal fit puts more than 1% of lives below 0")
        : LifeText.fault(life(found.get()));
  }

  static boolean isMuchBelowZero(Parameters parameters) {
    return parameters.family() == Family.NORMAL && parameters.quantile(MOST_BELOW_ZERO) < 0;
  }

  /** The life as a model or an option takes it, if its parameters are within their ranges. */
  static Optional<String> text(Parameters parameters) {
    return Optional.of(life(parameters))
        .filter(life -> LifeText.fault(life).isEmpty() && !isMuchBelowZero(parameters))
        .map(LifeText::format);
  }

  private static PartLife life(Parameters parameters) {
    PartLife life = FleetFactory.eINSTANCE.createPartLife();
    Family family = parameters.family();
    life.setFamily(family == Family.WEIBULL3 ? LifeFamily.WEIBULL : LifeFamily.get(family.key()));
    if (family.hasSigma()) {
      life.setMu(parameters.location());
      life.setSigma(parameters.spread());
    } else if (family == Family.EXPONENTIAL || family == Family.RAYLEIGH) {
      life.setMean(parameters.mean());
    } else {
      life.setShape(parameters.shape());
      life.setScale(parameters.scale());
    }
    if (family == Family.WEIBULL3) {
      life.setThreshold(parameters.threshold());
    }
    return life;
  }

  private String source(GroupFits fits) {
    Fit fit = fits.lead().value().orElseThrow();
    Quantity first = Quantity.of(fit).get(fit.family().hasSigma() ? 1 : 0);
    String bounds =
        plan.byRanks()
            ? ""
            : "; "
                + first.name()
                + " has "
                + Evidence.bounds(plan.bounds(fit, first), plan.confidence());
    return "%s fit by %s to %s in %s, the oldest at %s%s.%s%s"
        .formatted(
            fit.family().words(),
            plan.methodWords(),
            Evidence.data(fits.sample()),
            fits.group().origin(),
            fits.group().time(fits.sample().longest()),
            bounds,
            fits.group().caveat(),
            doubts(fits.group().table()));
  }

  /** What import assumed about a table, such as its unit, stays with the life that rests on it. */
  private String doubts(LifeData table) {
    boolean isOnly = model.getHistory().getLifeData().equals(List.of(table));
    return model.getDoubts().stream()
        .filter(doubt -> "life_data".equals(doubt.getTable()) && table.eContainer() != null)
        .filter(doubt ->
            isOnly
                || String.valueOf(doubt.getSource())
                    .matches(
                        "(.*\")?" + Pattern.quote(String.valueOf(table.getName())) + "([.\"].*)?"))
        .map(doubt -> " Assumed on import: " + doubt.getText() + ".")
        .collect(Collectors.joining());
  }

  private String effect(Map<String, PartLife> lives) {
    Map<String, Part> parts = parts(model);
    List<String> numbers = List.copyOf(lives.keySet());
    List<String> created =
        numbers.stream().filter(number -> !parts.containsKey(Keys.of(number))).toList();
    String what =
        numbers.size() == 1
            ? "The life of "
                + numbers.get(0)
                + " becomes "
                + PartData.livesInWords(LifeText.format(lives.get(numbers.get(0))))
                + "."
            : "The lives of "
                + Words.list(numbers)
                + " become their "
                + plan.families().get(0).words()
                + " fits.";
    return what
        + (created.isEmpty()
            ? ""
            : " Added to the model, "
                + (hasNoStructure(model)
                    ? "with one on each aircraft: "
                    : "but fitted to no aircraft yet: ")
                + Words.list(created)
                + ".");
  }

  private static void adopt(FleetModel model, Map<String, PartLife> lives) {
    Map<String, Part> parts = parts(model);
    boolean bare = hasNoStructure(model);
    lives.forEach((number, life) ->
        parts
            .computeIfAbsent(Keys.of(number), any -> create(model, number, bare))
            .setLife(EcoreUtil.copy(life)));
  }

  /** Without a structure to respect, the part is fitted, so that the other analyses see it. */
  private static Part create(FleetModel model, String number, boolean fitted) {
    Part part = FleetFactory.eINSTANCE.createPart();
    part.setPartNumber(number);
    model.getParts().add(part);
    if (fitted) {
      if (model.getAircraftTypes().isEmpty()) {
        AircraftType type = FleetFactory.eINSTANCE.createAircraftType();
        type.setName("Aircraft");
        model.getAircraftTypes().add(type);
      }
      BomLine line = FleetFactory.eINSTANCE.createBomLine();
      line.setPart(part);
      model.getAircraftTypes().get(0).getLines().add(line);
    }
    return part;
  }

  private static boolean hasNoStructure(FleetModel model) {
    return model.getAircraftTypes().size() <= 1
        && model.getAircraftTypes().stream().allMatch(type -> type.getLines().isEmpty());
  }

  static Map<String, Part> parts(FleetModel model) {
    return model.getParts().stream()
        .collect(
            Collectors.toMap(
                part -> Keys.of(part.getPartNumber()),
                part -> part,
                (first, twin) -> first,
                HashMap::new));
  }
}
