package org.sparehawk.analysis.spares.internal.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.Figures;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.internal.Words;
import org.sparehawk.inventory.internal.network.SupplyNetwork;

/** The sites as a tree, with what one stock holds and achieves at each. */
final class SupplyDiagram {
  private final NetworkInput input;
  private final Rated held;
  private final boolean bound;

  private SupplyDiagram(NetworkInput input, Rated held, boolean bound) {
    this.input = input;
    this.held = held;
    this.bound = bound;
  }

  /**
   * Adds the diagram, if there are several sites.
   *
   * @param stock says which stock it is, such as "the recommended stock"
   */
  static void addTo(Result.Builder result, NetworkInput input, Rated held, String stock) {
    if (input.sites() > 1) {
      String leftOut = input.data.leftOut();
      boolean bound = input.hasFleet() && !leftOut.isEmpty();
      String note =
          "Each site with %s. A link gives the shipping time to a site.%s"
                  .formatted(stock, input.hasFleet() ? " Weak marks the lowest availability." : "")
              + (bound ? " ≤ is an upper bound, with " + leftOut + "." : "");
      result.diagram(
          new Diagram(
              "Supply network",
              Diagram.Kind.SUPPLY,
              note,
              new SupplyDiagram(input, held, bound)::root));
    }
  }

  /** Each site follows its parent, so those that it supplies are made first. */
  private Node root() {
    List<List<Node>> supplied = new ArrayList<>();
    IntStream.range(0, input.sites()).forEach(site -> supplied.add(new ArrayList<>()));
    DoubleSummaryStatistics availabilities =
        IntStream.range(0, input.sites())
            .filter(site -> aircraft(site) > 0)
            .mapToDouble(held.siteAvailability()::get)
            .summaryStatistics();
    // Like sites differ by rounding.
    double lowest = availabilities.getMin() + 1e-9;
    List<Node> tops = new ArrayList<>();
    for (int site = input.sites() - 1; site >= 0; site--) {
      SupplyNetwork.Location at = input.network.sites().get(site);
      Node node =
          new Node(at.name(), at.name(), lines(site)).holding(supplied.get(site).reversed());
      if (aircraft(site) > 0
          && held.siteAvailability().get(site) <= lowest
          && lowest < availabilities.getMax()) {
        node = node.withMark(Diagram.Mark.WEAK);
      }
      if (at.parent() == SupplyNetwork.NO_PARENT) {
        tops.addFirst(node);
      } else {
        supplied.get(at.parent()).add(node.withLink(shipping(site)));
      }
    }
    return tops.size() == 1
        ? tops.getFirst()
        : new Node("Suppliers", "", List.of("of new parts")).holding(tops);
  }

  private int aircraft(int site) {
    return input.network.sites().get(site).aircraft();
  }

  private List<String> lines(int site) {
    long units = 0;
    BigDecimal worth = BigDecimal.ZERO;
    boolean unpriced = false;
    for (int item : input.listed) {
      int count = held.stock().at(item, site);
      units += count;
      worth =
          worth.add(input.price(item).orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(count)));
      unpriced |= count > 0 && input.price(item).isEmpty();
    }
    List<String> lines = new ArrayList<>();
    String flying = aircraft(site) > 0 ? Figures.decimals(aircraft(site), 0) + " aircraft, " : "";
    lines.add(flying + Words.count(units, "spare"));
    if (worth.signum() > 0) {
      lines.add((unpriced ? "worth ≥ " : "worth ") + input.money(worth));
    }
    if (aircraft(site) > 0) {
      String share = Figures.percent(held.siteAvailability().get(site), 2);
      String most = share.startsWith(">") ? "≤ 100%" : share.startsWith("<") ? share : "≤ " + share;
      lines.add((bound ? most : share) + " available");
    }
    return lines;
  }

  /** Parts may have times of their own; one without any is taken to arrive at once. */
  private String shipping(int site) {
    List<Optional<Double>> given =
        input.parts.stream()
            .map(part -> input.data.state.supply().resupplyDays(part, site))
            .toList();
    if (given.stream().allMatch(Optional::isEmpty)) {
      return "not given";
    }
    DoubleSummaryStatistics days =
        given.stream().mapToDouble(time -> time.orElse(0.0)).summaryStatistics();
    String least = days(days.getMin());
    String most = days(days.getMax());
    return least.equals(most)
        ? most + (most.equals("1") ? " day" : " days")
        : least + "–" + most + " days";
  }

  private static String days(double days) {
    return Figures.exact(Math.round(days * 100) / 100.0);
  }
}
