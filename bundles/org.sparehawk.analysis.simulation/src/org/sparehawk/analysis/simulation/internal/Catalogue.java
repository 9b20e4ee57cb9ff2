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
import org.sparehawk.analysis.internal.PartData;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.SupplyNetwork;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Problem;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Essentiality;
import org.sparehawk.model.fleet.FleetPackage.Literals;
import org.sparehawk.model.fleet.MaintenanceTask;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.planning.internal.FleetState;
import org.sparehawk.planning.internal.fleet.Fleet;
import org.sparehawk.planning.internal.fleet.Sites;
import org.sparehawk.planning.internal.programme.Limits;
import org.sparehawk.planning.internal.programme.Programme;
import org.sparehawk.planning.internal.structure.Fitment;
import org.sparehawk.planning.internal.structure.Redundancy;
import org.sparehawk.planning.internal.supply.ItemTree;
import org.sparehawk.planning.internal.supply.SparesNetwork;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.schedule.Interval;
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

  /** The model's own fleet and flying, which its yearly demands are for. */
  final FleetState state;

  final AircraftType type;
  final Sites sites;
  final Programme programme;
  private final ItemTree tree;
  private final SupplyNetwork network;
  private final List<Optional<Life>> lives;
  private final Map<Integer, double[]> wearRates = new HashMap<>();
  private int neverFailing;

  Catalogue(FleetState state, AircraftType type, Scope scope, Options first) throws InputException {
    this.state = state;
    this.type = type;
    sites = state.sites();
    programme = state.programme(type);
    tree = new ItemTree(state, type, Optional.empty());
    if (tree.onAircraft().isEmpty()) {
      throw scope.lacking(
          Literals.PART__LIFE, "a life; give a life, an MTBUR, a mean life or a demand per year");
    }
    Structure outline = Structure.below(List.of(type), tree::opens);
    positions =
        (long) tree.onAircraft().values().stream().mapToDouble(Fitment.Positions::fitted).sum();
    if (Math.max(
            positions, outline.quantities().values().stream().mapToDouble(count -> count).sum())
        > Simulator.MOST_POSITIONS) {
      throw tooLarge();
    }
    refuseMissingLives(outline, first);
    tree.check();
    network = new SparesNetwork(state, tree).network();
    parts = tree.topDown();
    parts.forEach(part -> index.put(part, index.size()));
    lives = parts.stream().map(part -> state.rates().life(part, type)).toList();
    structure = structure(outline);
    explain(first.result);
  }

  /** The item that a part's family is, if its units are changed on the aircraft. */
  Optional<Integer> fitted(Assembly assembly) {
    return assembly instanceof Part part && isFitted(part)
        ? Optional.of(index.get(state.families().lead(part)))
        : Optional.empty();
  }

  private boolean isFitted(Part part) {
    return tree.onAircraft().containsKey(state.families().lead(part));
  }

  /** Whether it is only taken off whole by limits and tasks, while its own parts fail. */
  boolean isHousing(Assembly assembly) {
    return !assembly.getLines().isEmpty() && tree.opens(assembly);
  }

  /** The parts that never fail here only because they have no life. */
  int neverFailing() {
    return neverFailing;
  }

  Interval lifeLimit(Part part) {
    return programme.strictest(part, Limits::life);
  }

  static InputException tooLarge() {
    return Scope.refusal(
        "the fleet holds more than the limit of 2,000,000 units; simulate fewer aircraft or only the parts that matter");
  }

  private void refuseMissingLives(Structure outline, Options options) throws InputException {
    List<Part> missing =
        outline.outline().stream()
            .filter(a -> a instanceof Part part && a.getLines().isEmpty() && !isFitted(part))
            .map(Part.class::cast)
            .toList();
    if (!options.isOn(SimulateSettings.IGNORE_MISSING)) {
      String cause =
          " has no life; give a life, an MTBUR or a demand per year, or --ignore-missing-lives if it never fails";
      InputException.throwErrors(
          missing.stream()
              .map(part -> Problem.error(part, Literals.PART__LIFE, part.getPartNumber() + cause))
              .toList());
    }
    neverFailing = missing.size();
    Words.warn(
        options.result,
        "No life is given for %s; they never fail here, which overstates availability.",
        missing);
  }

  private Node structure(Structure outline) throws InputException {
    Map<Assembly, Node> nodes = new HashMap<>();
    Map<Assembly, Integer> depths = new HashMap<>();
    for (Assembly assembly : outline.bottomUp()) {
      List<Node> members = new ArrayList<>();
      int depth = 0;
      for (BomLine line : tree.opens(assembly) ? assembly.getLines() : List.<BomLine>of()) {
        List<Node> units = Collections.nCopies(line.getQuantity(), nodes.get(line.getPart()));
        members.addAll(Redundancy.isOwnGroup(line) ? List.of(group(line.getPart(), units)) : units);
        depth = Math.max(depth, depths.get(line.getPart()) + 1);
      }
      if (depth > DEEPEST) {
        throw Scope.refusal(
            "a structure that is simulated can be at most " + DEEPEST + " levels deep");
      }
      Node within = group(assembly, members);
      Node node =
          fitted(assembly)
              .<Node>map(Node.Position::new)
              .map(own -> members.isEmpty() ? own : Node.series(List.of(own, within)))
              .orElse(within);
      nodes.put(assembly, isGo(assembly) ? Node.outOf(0, List.of(node)) : node);
      depths.put(assembly, depth);
    }
    List<Node> all = new ArrayList<>(List.of(nodes.get(type)));
    // A part that a task replaces is fitted, even if the structure does not say so.
    tree.onAircraft()
        .forEach((part, units) -> {
          if (state.fitment(type).of(part).fitted() == 0) {
            Node own = new Node.Position(index.get(part));
            all.addAll(
                Collections.nCopies(
                    (int) units.fitted(), isGo(part) ? Node.outOf(0, List.of(own)) : own));
          }
        });
    return all.size() == 1 ? all.getFirst() : Node.series(all);
  }

  private static boolean isGo(Assembly assembly) {
    return assembly instanceof Part part && part.getEssentiality() == Essentiality.GO;
  }

  private static Node group(Assembly assembly, List<Node> members) {
    int required = Math.min(Redundancy.required(assembly), members.size());
    return switch (members.isEmpty() ? Arrangement.SERIES : assembly.getArrangement()) {
      case SERIES -> Node.series(members);
      case PARALLEL, KOUT_OF_N -> Node.outOf(required, members);
      case COLD_STANDBY ->
          new Node.Group(
              members,
              required,
              OptionalDouble.of(Objects.requireNonNullElse(assembly.getSwitchReliability(), 1.0)));
    };
  }

  private void explain(Result.Builder result) {
    Set<Part> fitted = tree.onAircraft().keySet();
    if (fitted.stream().anyMatch(this::goesByDemand)) {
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
            .filter(part -> isLumpy(network, index.get(part)) && !hasBursts(index.get(part)))
            .toList());
    if (IntStream.range(0, parts.size())
        .anyMatch(item -> isLumpy(network, item) && hasBursts(item))) {
      result.assumption(
          "Where the variance of demand is above its mean, removals come in bursts of logarithmic size, so that their count is negative binomial.");
    }
    Words.warn(
        result,
        "The demand for %s at sites that have no aircraft is left out.",
        parts.stream().filter(part -> hasOutsideDemand(network, index.get(part))).toList());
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
    return state.rates().hasRate(part) && !state.rates().hasFigure(part)
        || state.rates().hasYearlyDemand(part)
        || state.supply().statedDemand(part).isPresent();
  }

  /** The units of an item in one aircraft; 0 for one that is only changed in shops. */
  int perAircraft(int item) {
    return network.items().get(item).perAircraft();
  }

  /** A part that never fails has a nominal life, and wears at the rate 0. */
  Life life(int item) {
    return lives.get(item).orElse(Weibull.exponential(1));
  }

  /** How many times as fast as in the whole fleet an item wears at a site with its own demand. */
  double wearRate(int item, int site) {
    if (perAircraft(item) == 0 || lives.get(item).isEmpty()) {
      return 0;
    }
    if (sites.size() == 1 || !goesByDemand(parts.get(item))) {
      return 1;
    }
    return wearRates
        .computeIfAbsent(
            item,
            any ->
                IntStream.range(0, sites.size())
                    .mapToDouble(at ->
                        state
                            .rates()
                            .life(parts.get(item), type, at)
                            .map(here -> life(item).mean() / here.mean())
                            .orElse(0.0))
                    .toArray())[site];
  }

  /** Bursts take units off whatever their age, which only an exponential life allows. */
  private boolean hasBursts(int item) {
    return perAircraft(item) > 0
        && !parts.get(item).isRepairedInPlace()
        && life(item) instanceof Weibull weibull
        && weibull.shape() == 1;
  }

  double varianceToMean(int item, int site) {
    return hasBursts(item) ? network.flow(item, site).varianceToMean().orElse(1) : 1;
  }

  Map<Integer, Double> needs(int item, int site) {
    return needs(network, item, site);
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
      Stream<String> names =
          IntStream.range(0, setting == SimulateSettings.SPARES ? sites.size() : 0)
              .mapToObj(sites::name);
      Optional<String> stranger =
          values.stranger(lowerCase(parts.stream().map(Part::getPartNumber)), lowerCase(names));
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

  /** Those that apply to some aircraft of the fleet, and are neither superseded nor terminated. */
  List<MaintenanceTask> tasksInForce() {
    List<Fleet.Group> groups = state.fleet().of(type).groups();
    return type.getTasks().stream()
        .filter(task ->
            groups.isEmpty()
                || groups.stream()
                    .anyMatch(group -> programme.force(task, group.aircraft()).isPlanned()))
        .toList();
  }
}
