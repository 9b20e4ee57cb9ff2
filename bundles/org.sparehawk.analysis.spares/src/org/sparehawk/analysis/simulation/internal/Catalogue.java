package org.sparehawk.analysis.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Setting;
import org.sparehawk.analysis.Settings;
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.analysis.spares.internal.network.NetworkReader;
import org.sparehawk.analysis.spares.internal.network.SparesData;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Numbers;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.Pace;
import org.sparehawk.simulation.internal.plan.Node;
import org.sparehawk.simulation.internal.run.Simulator;

/**
 * The parts that are simulated, how fast they fail, and the aircraft's structure. They are read as
 * provisioning reads them, and are the same in every scenario.
 */
final class Catalogue {
  private static final int DEEPEST = 200;

  final List<Part> parts;
  final Map<Part, Integer> index = new HashMap<>();
  final Node structure;

  /** The units in one aircraft. */
  final long positions;

  private final Bases bases;
  private final NetworkReader.Read read;
  private final double plannedHours;

  /** Where the model gives no flying, its yearly demands are for that of the first scenario. */
  Catalogue(Bases bases, Pace planned, Options first) throws InputException {
    this.bases = bases;
    plannedHours = planned.hoursPerYear().orElseThrow();
    Settings reference = bases.reference;
    if (bases.type.getFlightHoursPerYear() == null) {
      String hours = Numbers.plain(Math.clamp(plannedHours, 0.001, 8784));
      reference = reference.with(Scope.HOURS_PER_YEAR.name(), hours);
    }
    SparesData data = new SparesData(bases.model, reference);
    Set<Part> fitted = data.tree.onAircraft().keySet();
    if (fitted.isEmpty()) {
      throw data.scope.lacking(
          Literals.PART__LIFE, "a life; give life, mtbur, mean_life or demand_per_year");
    }
    Structure outline =
        Structure.below(List.of(bases.type), assembly -> !fitted.contains(assembly));
    Map<Assembly, Long> units = outline.quantities();
    positions = (long) fitted.stream().mapToDouble(units::get).sum();
    if (units.values().stream().mapToDouble(count -> count).sum() > Simulator.MOST_POSITIONS) {
      throw tooLarge();
    }
    refuseMissingLives(outline, fitted, first);
    read = new NetworkReader(data, bases.basing).resolve();
    parts = read.parts();
    parts.forEach(part -> index.put(part, index.size()));
    structure = structure(outline, fitted);
    explain(first.result, fitted);
  }

  static InputException tooLarge() {
    return Scope.refusal(
        "the fleet holds more than the limit of 2,000,000 units; simulate fewer aircraft or only the parts that matter");
  }

  private static void refuseMissingLives(Structure outline, Set<Part> fitted, Options options)
      throws InputException {
    List<Part> missing =
        outline.outline().stream()
            .filter(a -> a instanceof Part && a.getLines().isEmpty() && !fitted.contains(a))
            .map(Part.class::cast)
            .toList();
    if (!options.isOn(SimulateSettings.IGNORE_MISSING)) {
      String cause =
          " has no life; give life, mtbur or demand_per_year, or --ignore-missing-lives if it never fails";
      InputException.throwErrors(
          missing.stream()
              .map(part -> Problem.error(part, Literals.PART__LIFE, part.getPartNumber() + cause))
              .toList());
    }
    Words.warn(
        options.result,
        "No life is given for %s; they never fail here, which overstates availability.",
        missing);
  }

  private Node structure(Structure outline, Set<Part> fitted) throws InputException {
    Map<Assembly, Node> nodes = new HashMap<>();
    Map<Assembly, Integer> depths = new HashMap<>();
    for (Assembly assembly : outline.bottomUp()) {
      List<Node> members = new ArrayList<>();
      int depth = 0;
      for (BomLine line : fitted.contains(assembly) ? List.<BomLine>of() : assembly.getLines()) {
        members.addAll(Collections.nCopies(line.getQuantity(), nodes.get(line.getPart())));
        depth = Math.max(depth, depths.get(line.getPart()) + 1);
      }
      if (depth > DEEPEST) {
        throw Scope.refusal(
            "a structure that is simulated can be at most " + DEEPEST + " levels deep");
      }
      Node node =
          fitted.contains(assembly)
              ? new Node.Position(index.get(assembly))
              : group(assembly, members);
      nodes.put(assembly, isGo(assembly) ? Node.outOf(0, List.of(node)) : node);
      depths.put(assembly, depth);
    }
    return nodes.get(bases.type);
  }

  private static boolean isGo(Assembly assembly) {
    return assembly instanceof Part part && part.getEssentiality() == Essentiality.GO;
  }

  private static Node group(Assembly assembly, List<Node> members) {
    int required = Objects.requireNonNullElse(assembly.getUnitsRequired(), 1);
    return switch (members.isEmpty() ? Arrangement.SERIES : assembly.getArrangement()) {
      case SERIES -> Node.series(members);
      case PARALLEL -> Node.outOf(1, members);
      case KOUT_OF_N -> Node.outOf(required, members);
      case COLD_STANDBY ->
          new Node.Group(
              members,
              required,
              OptionalDouble.of(Objects.requireNonNullElse(assembly.getSwitchReliability(), 1.0)));
    };
  }

  private void explain(Result.Builder result, Set<Part> fitted) {
    List<Part> byDemand = fitted.stream().filter(this::goesByDemand).toList();
    if (!byDemand.isEmpty()) {
      result.assumption(
          "A yearly demand is turned into removals per flight hour at the model's fleet size and flying, or else at those"
              + " of the first scenario. Lives are then exponential, or the part's own stretched to that rate.");
    }
    PartData.noteLives(result, fitted);
    if (parts.stream().anyMatch(Catalogue::isGo)) {
      result.assumption(
          "A part of essentiality go never grounds an aircraft, though provisioning counts it as if it did. Go-if parts ground.");
    }
    Words.warn(
        result,
        "The demand of %s is simulated without its variance-to-mean ratio, which overstates availability.",
        parts.stream()
            .filter(part -> isLumpy(read.network(), index.get(part)) && !hasBursts(index.get(part)))
            .toList());
    if (IntStream.range(0, parts.size())
        .anyMatch(item -> isLumpy(read.network(), item) && hasBursts(item))) {
      result.assumption(
          "Where the variance of demand is above its mean, removals come in bursts of logarithmic size, so that their count is negative binomial.");
    }
    Words.warn(
        result,
        "The demand for %s at sites that have no aircraft is left out.",
        parts.stream().filter(part -> hasOutsideDemand(read.network(), index.get(part))).toList());
  }

  static boolean isLumpy(SupplyNetwork network, int item) {
    return network.items().get(item).flows().stream()
        .anyMatch(flow -> flow.varianceToMean().orElse(1) > 1);
  }

  static boolean hasOutsideDemand(SupplyNetwork network, int item) {
    return IntStream.range(0, network.sites().size())
        .anyMatch(site ->
            network.sites().get(site).aircraft() == 0
                && network.flow(item, site).demandPerYear() > 0);
  }

  private boolean goesByDemand(Part part) {
    return !Lives.hasLife(part)
        || part.getDemandPerYear() != null
        || IntStream.range(0, bases.rules.size())
            .anyMatch(site -> bases.rules.demand(part, site).isPresent());
  }

  /** The units of an item in one aircraft; 0 for one that is only changed in shops. */
  int perAircraft(int item) {
    return read.network().items().get(item).perAircraft();
  }

  /** A part that has only a demand gets a mean of 1 hour, which its wear then stretches. */
  Life life(int item) {
    return Lives.life(parts.get(item)).orElse(Weibull.exponential(1));
  }

  /** How many times as fast as its life says an item must wear at a site to give its demand. */
  double wear(int item, int site) {
    if (perAircraft(item) > 0 && !goesByDemand(parts.get(item))) {
      return 1;
    }
    double unitHours =
        bases.hoursPerYear(site).orElse(plannedHours)
            * bases.basing.sites().get(site).aircraft()
            * perAircraft(item);
    double failures =
        read.network().flow(item, site).demandPerYear() * (1 - read.scheduledShares().get(item));
    return unitHours == 0 ? 0 : Math.max(0, failures) / unitHours * life(item).mean();
  }

  /** Bursts take units off whatever their age, which only an exponential life allows. */
  private boolean hasBursts(int item) {
    return perAircraft(item) > 0
        && !parts.get(item).isRepairedInPlace()
        && life(item) instanceof Weibull weibull
        && weibull.shape() == 1;
  }

  double varianceToMean(int item, int site) {
    return hasBursts(item) ? read.network().flow(item, site).varianceToMean().orElse(1) : 1;
  }

  Map<Integer, Double> needs(int item, int site) {
    return needs(read.network(), item, site);
  }

  /** The sub-items that a repair of an item at a site takes, on average. */
  static Map<Integer, Double> needs(SupplyNetwork network, int item, int site) {
    return network.items().get(item).subItems().stream()
        .filter(sub -> sub.shares().get(site) > 0)
        .collect(
            Collectors.toMap(
                SupplyNetwork.SubItem::item, sub -> sub.shares().get(site), Double::sum));
  }

  /** A setting's values, once each of its keys is known to name a part here. */
  PerPart values(Options options, Setting<PerPart> setting) throws InputException {
    PerPart values = options.find(setting).orElse(PerPart.NONE);
    if (values.values().keySet().stream().anyMatch(key -> !key.isEmpty())) {
      Stream<String> sites =
          IntStream.range(0, setting == SimulateSettings.SPARES ? bases.rules.size() : 0)
              .mapToObj(bases.rules::name);
      Optional<String> stranger =
          values.stranger(lowerCase(parts.stream().map(Part::getPartNumber)), lowerCase(sites));
      if (stranger.isPresent()) {
        throw Scope.refusal(
            "--%s: \"%s\" is not a part that is simulated"
                .formatted(setting.name(), stranger.get()));
      }
    }
    return values;
  }

  private static Set<String> lowerCase(Stream<String> names) {
    return names.map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
  }
}
