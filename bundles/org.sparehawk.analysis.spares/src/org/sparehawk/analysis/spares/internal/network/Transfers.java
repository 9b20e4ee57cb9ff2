package org.sparehawk.analysis.spares.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparehawk.inventory.internal.network.Allocation;

/**
 * The way from the current stock to another: what one site has over goes to those that lack it, and
 * only the rest is bought.
 *
 * @param surplus the units that no site needs
 */
record Transfers(List<Move> moves, Allocation bought, long surplus) {
  record Move(int item, int from, int to, int units) {}

  static Transfers of(NetworkInput input, Allocation wanted) {
    List<Move> moves = new ArrayList<>();
    int[][] lacking = new int[input.parts.size()][input.sites()];
    long surplus = 0;
    for (int item : input.listed) {
      int[] lack = lacking[item];
      Arrays.setAll(lack, site -> wanted.at(item, site) - input.current.at(item, site));
      for (int from = 0; from < lack.length; from++) {
        for (int to = 0; to < lack.length && lack[from] < 0; to++) {
          int units = Math.min(-lack[from], lack[to]);
          if (units > 0) {
            moves.add(new Move(item, from, to, units));
            lack[from] += units;
            lack[to] -= units;
          }
        }
        surplus += Math.max(0, -lack[from]);
      }
    }
    return new Transfers(
        moves,
        Allocation.of(input.network, (item, site) -> Math.max(0, lacking[item][site])),
        surplus);
  }

  long moved() {
    return moves.stream().mapToLong(Move::units).sum();
  }
}
