package org.sparehawk.reliability.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparehawk.reliability.Block;
import org.sparehawk.reliability.Block.Member;
import org.sparehawk.reliability.Weibull;
import org.sparehawk.reliability.internal.LifeQuadrature.Point;

/**
 * Hands a block's probability of failing at each time down to its members, in proportion to their
 * part of its hazard, and sums what reaches each part.
 */
public final class FailureShares {
  private FailureShares() {}

  public static Map<String, Double> of(Block top) {
    // In a series of like-shaped Weibull lives the proportions never change: one time is enough.
    List<Point> points =
        top.life() instanceof Weibull weibull
            ? List.of(new Point(weibull.scale(), 1))
            : LifeQuadrature.of(top.life()).points();
    Map<Block, Integer> waitingFor = uses(top);
    Map<Block, double[]> received = new IdentityHashMap<>();
    received.put(top, points.stream().mapToDouble(Point::probability).toArray());
    Map<String, Double> shares = new LinkedHashMap<>();
    if (top.members().isEmpty()) {
      shares.put(top.name(), 1.0);
    }
    Deque<Block> ready = new ArrayDeque<>(List.of(top));
    while (!ready.isEmpty()) {
      Block group = ready.pop();
      List<Member> members = group.members();
      double[] probabilities = received.remove(group);
      double[] toParts = new double[members.size()];
      for (int p = 0; p < points.size(); p++) {
        if (probabilities[p] > 0) {
          double[] fractions = fractions(group, points.get(p).time());
          for (int m = 0; m < members.size(); m++) {
            Block block = members.get(m).block();
            if (endsAt(group, block)) {
              toParts[m] += probabilities[p] * fractions[m];
            } else {
              received.computeIfAbsent(block, unused -> new double[points.size()])[p] +=
                  probabilities[p] * fractions[m];
            }
          }
        }
      }
      for (int m = 0; m < members.size(); m++) {
        Block block = members.get(m).block();
        if (block.members().isEmpty()) {
          shares.merge(block.name(), toParts[m], Double::sum);
        } else if (endsAt(group, block)) {
          double share = toParts[m];
          of(block).forEach((part, own) -> shares.merge(part, share * own, Double::sum));
        } else if (waitingFor.merge(block, -1, Integer::sum) == 0) {
          received.computeIfAbsent(block, unused -> new double[points.size()]);
          ready.push(block);
        }
      }
    }
    // A lone part has all of it, with none of the integral's rounding.
    shares.replaceAll((part, share) -> shares.size() == 1 ? 1 : share);
    return shares;
  }

  /** A spare's age is not its group's, so a standby hands nothing further down by time. */
  private static boolean endsAt(Block group, Block member) {
    return member.members().isEmpty() || group.life() instanceof StandbyLife;
  }

  private static double[] fractions(Block group, double time) {
    double[] hazards = new double[group.members().size()];
    if (group.life() instanceof RedundantLife redundant) {
      hazards = redundant.memberHazards(time);
    } else if (group.life() instanceof StandbyLife standby) {
      hazards = standby.memberHazards(time);
    } else {
      for (int m = 0; m < hazards.length; m++) {
        Member member = group.members().get(m);
        hazards[m] = member.count() * member.block().life().hazard(time);
      }
    }
    double total = 0;
    for (double hazard : hazards) {
      total += hazard;
    }
    for (int m = 0; m < hazards.length; m++) {
      hazards[m] = total > 0 ? hazards[m] / total : 0;
    }
    return hazards;
  }

  /** How many member entries lead to each group below the top. */
  private static Map<Block, Integer> uses(Block top) {
    Map<Block, Integer> uses = new IdentityHashMap<>();
    Deque<Block> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      Block group = open.pop();
      for (Member member : group.members()) {
        Block block = member.block();
        if (!endsAt(group, block) && uses.merge(block, 1, Integer::sum) == 1) {
          open.push(block);
        }
      }
    }
    return uses;
  }
}
