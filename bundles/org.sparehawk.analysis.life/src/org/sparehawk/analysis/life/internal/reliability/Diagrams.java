package org.sparehawk.analysis.life.internal.reliability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Scope;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.model.InputException;
import org.sparehawk.model.LifeText;
import org.sparehawk.model.Structure;
import org.sparehawk.model.fleet.AircraftType;
import org.sparehawk.model.fleet.Arrangement;
import org.sparehawk.model.fleet.Assembly;
import org.sparehawk.model.fleet.BomLine;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.model.fleet.PartLife;
import org.sparehawk.planning.internal.demand.Lives;
import org.sparehawk.planning.internal.lives.FittedAge;
import org.sparehawk.planning.internal.structure.PartFamilies;
import org.sparehawk.planning.internal.structure.Redundancy;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.Life;
import org.sparehawk.reliability.NoAnswerException;

/** The block diagram of every assembly in a structure, with its parts at given ages. */
final class Diagrams {
  private static final int DEEPEST_AGED = 500;

  private final Optional<Arrangement> forced;
  private final Map<Assembly, Optional<Block>> blocks = new HashMap<>();
  private final Map<BomLine, Optional<Block>> agedGroups = new HashMap<>();
  private final Map<Assembly, String> notes = new HashMap<>();
  private final Set<Assembly> incomplete = new HashSet<>();
  private final Set<Assembly> redundant = new HashSet<>();
  private final List<Assembly> withoutLife = new ArrayList<>();
  private final List<Assembly> overriding = new ArrayList<>();
  private final List<Assembly> bottomUp;

  /**
   * Builds the diagrams.
   *
   * @param aged turns the life of a new part into the life that it has left
   * @param forced an arrangement that overrides each assembly's own
   */
  Diagrams(Structure structure, UnaryOperator<Life> aged, Optional<Arrangement> forced) {
    this.forced = forced;
    bottomUp = structure.bottomUp();
    for (Assembly assembly : bottomUp) {
      Optional<Life> life = Lives.life(assembly);
      if (life.isPresent()) {
        blocks.put(assembly, Optional.of(part(assembly, aged.apply(life.get()))));
        if (assembly.getLines().stream().anyMatch(line -> of(line.getPart()).isPresent())) {
          overriding.add(assembly);
        }
      } else if (assembly.getLines().isEmpty()) {
        blocks.put(assembly, Optional.empty());
        notes.put(assembly, "No life given");
        withoutLife.add(assembly);
      } else {
        blocks.put(assembly, group(assembly));
      }
    }
  }

  private boolean isOwnGroup(BomLine line) {
    return forced.isEmpty() && Redundancy.isOwnGroup(line);
  }

  /** The members that a line gives its assembly: its units, or the one group that they form. */
  private List<Block.Member> members(BomLine line, List<Block.Member> units) {
    return isOwnGroup(line) && !units.isEmpty()
        ? List.of(new Block.Member(combine(line.getPart(), units), 1))
        : units;
  }

  private static Block part(Assembly assembly, Life life) {
    return Block.part(Structure.label(assembly), life);
  }

  private Arrangement arrangement(Assembly assembly) {
    return forced.orElse(assembly.getArrangement());
  }

  private Optional<Block> group(Assembly assembly) {
    List<BomLine> known =
        assembly.getLines().stream().filter(line -> of(line.getPart()).isPresent()).toList();
    boolean gaps = known.stream().anyMatch(line -> incomplete.contains(line.getPart()));
    boolean missing = known.size() < assembly.getLines().size();
    if (known.isEmpty() || missing && arrangement(assembly) != Arrangement.SERIES) {
      notes.put(
          assembly,
          known.isEmpty() ? "No part has a life" : "No answer: a redundant member has no life");
      return Optional.empty();
    }
    if (gaps || missing) {
      incomplete.add(assembly);
      notes.put(assembly, "At best: parts without a life are left out");
    }
    try {
      List<Block.Member> members = new ArrayList<>();
      for (BomLine line : known) {
        members.addAll(
            members(
                line,
                List.of(new Block.Member(of(line.getPart()).orElseThrow(), line.getQuantity()))));
        if (isOwnGroup(line)) {
          notes.merge(
              line.getPart(),
              "One unit; in "
                  + Structure.label(assembly)
                  + " as "
                  + words(line.getPart(), line.getQuantity()),
              (first, any) -> first);
        }
        if (isOwnGroup(line) || redundant.contains(line.getPart())) {
          redundant.add(assembly);
        }
      }
      if (arrangement(assembly) != Arrangement.SERIES) {
        redundant.add(assembly);
      }
      return Optional.of(combine(assembly, members));
    } catch (NoAnswerException e) {
      notes.put(assembly, "No answer: " + e.getMessage());
      return Optional.empty();
    }
  }

  private Block combine(Assembly assembly, List<Block.Member> members) {
    String name = Structure.label(assembly);
    if (forced.isEmpty()
        && assembly.getArrangement() != Arrangement.SERIES
        && Redundancy.required(assembly) > members.stream().mapToLong(Block.Member::count).sum()) {
      throw new NoAnswerException(name + " needs more members than it has");
    }
    return switch (arrangement(assembly)) {
      case SERIES -> Block.series(name, members);
      case PARALLEL -> Block.parallel(name, members);
      case COLD_STANDBY -> ColdStandby.block(assembly, members);
      case KOUT_OF_N -> Block.outOf(name, Redundancy.required(assembly), members);
    };
  }

  /**
   * Gives the aircraft's units to the positions of their parts, in the order of the structure.
   * Where a part or assembly is fitted more than once, it stands for its least reliable unit.
   */
  void ageAs(
      AircraftType type,
      Map<Part, List<FittedAge>> fitted,
      PartFamilies families,
      double reliability)
      throws InputException {
    Map<Assembly, Deque<FittedAge>> ages = new HashMap<>();
    fitted.forEach((lead, units) -> {
      Deque<FittedAge> shared = new ArrayDeque<>(units);
      families.members(lead).forEach(member -> ages.put(member, shared));
    });
    Set<Assembly> touched = new HashSet<>();
    for (Assembly assembly : bottomUp) {
      if (ages.containsKey(assembly)
          || assembly.getLines().stream().anyMatch(line -> touched.contains(line.getPart()))) {
        touched.add(assembly);
      }
    }
    Ageing ageing = new Ageing(ages, touched, reliability);
    ageing.instance(type, 0, false);
    ageing.worst.forEach((assembly, block) -> blocks.put(assembly, Optional.of(block)));
  }

  /** One walk down an aircraft, position by position. */
  private final class Ageing {
    private final Map<Assembly, Deque<FittedAge>> ages;
    private final Set<Assembly> touched;
    private final double reliability;
    private final Map<Assembly, Block> worst = new HashMap<>();
    private int placed;

    Ageing(Map<Assembly, Deque<FittedAge>> ages, Set<Assembly> touched, double reliability) {
      this.ages = ages;
      this.touched = touched;
      this.reliability = reliability;
    }

    Optional<Block> instance(Assembly assembly, int depth, boolean waits) throws InputException {
      if (!touched.contains(assembly)) {
        return of(assembly);
      }
      if (depth > DEEPEST_AGED) {
        throw Scope.refusal("aged parts can lie at most " + DEEPEST_AGED + " levels deep");
      }
      Map<BomLine, List<Block.Member>> lines = new LinkedHashMap<>();
      int[] running = Redundancy.running(assembly);
      for (BomLine line : assembly.getLines()) {
        int runs = forced.isEmpty() ? running[lines.size()] : line.getQuantity();
        List<Block.Member> units = new ArrayList<>();
        for (int done = 0; done < line.getQuantity(); ) {
          int before = placed;
          Optional<Block> block = instance(line.getPart(), depth + 1, waits || done >= runs);
          // Once a position takes no age, the rest of the line is alike.
          int count = placed == before ? line.getQuantity() - done : 1;
          block.ifPresent(member -> units.add(new Block.Member(member, count)));
          done += count;
        }
        lines.put(line, units);
        noteGroup(line, units);
      }
      if (of(assembly).isEmpty()) {
        return Optional.empty();
      }
      Block block;
      try {
        block =
            Lives.life(assembly)
                .map(life -> part(assembly, life.fromAge(nextAge(assembly, waits))))
                .orElseGet(() ->
                    combine(
                        assembly,
                        lines.entrySet().stream()
                            .flatMap(line -> members(line.getKey(), line.getValue()).stream())
                            .toList()));
      } catch (NoAnswerException e) {
        throw Scope.refusal(
            "with this aircraft's ages, "
                + Structure.label(assembly)
                + " has no answer: "
                + e.getMessage());
      }
      worst.merge(assembly, block, this::worse);
      return Optional.of(block);
    }

    private void noteGroup(BomLine line, List<Block.Member> units) {
      if (isOwnGroup(line) && !units.isEmpty() && touched.contains(line.getPart())) {
        try {
          agedGroups.merge(
              line,
              Optional.of(combine(line.getPart(), units)),
              (one, other) -> one.flatMap(a -> other.map(b -> worse(a, b))));
        } catch (NoAnswerException e) {
          agedGroups.put(line, Optional.empty());
        }
      }
    }

    private Block worse(Block one, Block other) {
      return lasts(other) < lasts(one) ? other : one;
    }

    private double lasts(Block block) {
      return block.life().timeAtReliability(reliability);
    }

    private double nextAge(Assembly assembly, boolean waits) {
      if (!ages.containsKey(assembly) || ages.get(assembly).isEmpty()) {
        return 0;
      }
      placed++;
      FittedAge age = ages.get(assembly).remove();
      return waits ? age.waiting() : age.running();
    }
  }

  Optional<Block> of(Assembly assembly) {
    return blocks.getOrDefault(assembly, Optional.empty());
  }

  /** The redundant group that a line's own units form; of several, the least reliable. */
  Optional<Block> groupOf(BomLine line) {
    try {
      return agedGroups.containsKey(line)
          ? agedGroups.get(line)
          : of(line.getPart())
              .map(unit ->
                  combine(line.getPart(), List.of(new Block.Member(unit, line.getQuantity()))));
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  Optional<String> note(Assembly assembly) {
    return Optional.ofNullable(notes.get(assembly));
  }

  /** Whether it can outlive a failure of one of its parts. */
  boolean isRedundant(Assembly assembly) {
    return redundant.contains(assembly);
  }

  boolean isIncomplete(Assembly assembly) {
    return incomplete.contains(assembly);
  }

  /** How an item's life is made up, in a word or two. */
  Optional<String> basis(Assembly assembly) {
    if (assembly instanceof Part part && Lives.hasLife(part)) {
      PartLife life = part.getLife();
      if (life == null) {
        return Optional.of("exponential (MTBUR)");
      }
      boolean byMean = LifeText.parameters(life.getFamily()).size() == 1;
      String text =
          byMean ? life.getFamily().getLiteral() : LifeText.format(life).replaceAll("[:,]", "$0 ");
      return Optional.of(text.replace("rayleigh", "Rayleigh").replace("weibull", "Weibull"));
    }
    if (assembly.getLines().isEmpty()) {
      return Optional.empty();
    }
    BomLine first = assembly.getLines().getFirst();
    if (assembly.getLines().size() == 1 && isOwnGroup(first)) {
      return Optional.of(words(first.getPart(), first.getQuantity()));
    }
    return Optional.of(
        words(
            assembly,
            assembly.getLines().stream()
                .mapToLong(line -> isOwnGroup(line) ? 1 : line.getQuantity())
                .sum()));
  }

  private String words(Assembly group, long units) {
    return switch (arrangement(group)) {
      case KOUT_OF_N -> Redundancy.required(group) + " out of " + units;
      case COLD_STANDBY -> Redundancy.required(group) + " of " + units + ", cold standby";
      default -> arrangement(group).getLiteral() + " of " + units;
    };
  }

  void warn(Result.Builder result, Set<Assembly> shown) {
    Words.warn(
        result,
        "No life is given for %s. Assemblies are computed without them, so they look more reliable"
            + " than they are.",
        withoutLife.stream().filter(shown::contains).toList());
    Words.warn(
        result,
        "No answer is given for the redundant group %s, and higher assemblies leave it out.",
        bottomUp.stream()
            .filter(a -> shown.contains(a) && note(a).orElse("").startsWith("No answer"))
            .toList());
    Words.warn(
        result,
        "The life given for %s stands for the whole assembly; the lives of its parts are not added.",
        overriding.stream().filter(shown::contains).toList());
  }
}
