package org.sparehawk.reliability;

import java.util.List;
import java.util.Map;
import org.sparehawk.reliability.internal.FailureShares;
import org.sparehawk.reliability.internal.RedundantLife;
import org.sparehawk.reliability.internal.SeriesLife;
import org.sparehawk.reliability.internal.StandbyLife;

/**
 * A node of a reliability block diagram: one part, or a group that works while enough of its
 * members work. Members fail independently and none is repaired. A block may be a member of several
 * groups; each use stands for separate units. Blocks are equal only to themselves.
 */
public final class Block {
  /** A number of separate units that are each like the block. */
  public record Member(Block block, int count) {
    public Member {
      if (count < 1) {
        throw new IllegalArgumentException("count must be at least 1, not " + count);
      }
    }
  }

  private final String name;
  private final Life life;
  private final List<Member> members;

  private Block(String name, Life life, List<Member> members) {
    this.name = name;
    this.life = life;
    this.members = List.copyOf(members);
  }

  public static Block part(String name, Life life) {
    return new Block(name, life, List.of());
  }

  /** A group that any one failure stops: R is the product of the members' R. */
  public static Block series(String name, List<Member> members) {
    return outOf(name, units(members), members);
  }

  /** A group that stops only when every unit has failed: F is the product of the members' F. */
  public static Block parallel(String name, List<Member> members) {
    return outOf(name, 1, members);
  }

  /** A group that works while at least {@code required} of its units work. */
  public static Block outOf(String name, long required, List<Member> members) {
    Life life =
        hasSpares(name, required, members)
            ? new RedundantLife(members, required)
            : SeriesLife.of(members);
    return new Block(name, life, members);
  }

  /**
   * A group whose first {@code required} units run. The others wait without ageing, and take over
   * one by one in their order. A changeover that fails stops the group.
   *
   * @param switchReliability the chance that each changeover works
   * @throws NoAnswerException if several units run and the spares have unlike lives, or if there
   *     are over 50 spares
   */
  public static Block coldStandby(
      String name, long required, double switchReliability, List<Member> members) {
    if (!(switchReliability >= 0 && switchReliability <= 1)) {
      throw new IllegalArgumentException(
          "the switch reliability must be from 0 to 1, not " + switchReliability);
    }
    Life life =
        hasSpares(name, required, members)
            ? new StandbyLife(members, required, switchReliability)
            : SeriesLife.of(members);
    return new Block(name, life, members);
  }

  private static boolean hasSpares(String name, long required, List<Member> members) {
    long units = units(members);
    if (required < 1 || required > units) {
      throw new IllegalArgumentException(
          name + " cannot need " + required + " of its " + units + " units");
    }
    return required < units;
  }

  private static long units(List<Member> members) {
    return members.stream().mapToLong(Member::count).sum();
  }

  public String name() {
    return name;
  }

  public Life life() {
    return life;
  }

  /** Empty for a part. */
  public List<Member> members() {
    return members;
  }

  /**
   * For each part name, the chance that a failure of that part is the one that stops this block
   * (Barlow-Proschan importance). The shares sum to 1. Within a member of a cold standby, they are
   * split as that member's own failures are over its whole life.
   */
  public Map<String, Double> failureShares() {
    return FailureShares.of(this);
  }
}
