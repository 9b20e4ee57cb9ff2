package org.sparehawk.inventory.internal.network;

import java.util.Arrays;

/**
 * A family's stock while it is searched, with the backorders of every node. Changes can be taken
 * back to a mark. "Worth" is the Lagrange multiplier: the backorders that a unit of money is worth.
 */
final class FamilyStock {
  static final int NO_NODE = -1;

  final Family family;
  private final Node[] nodes;
  private final int[] stock;

  /** The mean and the variance of each node's backorders, side by side. */
  private final double[] moments;

  private final Shortage shortage = new Shortage();
  private double pipelineMean;
  private double pipelineVariance;
  private int[] undoStock = new int[64];
  private double[] undoMoments = new double[64];
  private int undoSize;

  /** With every node at its lower limit. */
  FamilyStock(Family family) {
    this(family, Arrays.stream(family.nodes).mapToInt(Node::least).toArray());
  }

  FamilyStock(Family family, int[] units) {
    this.family = family;
    nodes = family.nodes;
    stock = new int[nodes.length];
    moments = new double[2 * nodes.length];
    load(units);
  }

  void load(int[] units) {
    for (int n = 0; n < nodes.length; n++) {
      place(n, units[n]);
    }
  }

  long work() {
    return shortage.work;
  }

  int stock(int node) {
    return stock[node];
  }

  int[] stock() {
    return stock.clone();
  }

  double backorders(int node) {
    return moments[2 * node];
  }

  double backorderVariance(int node) {
    return moments[2 * node + 1];
  }

  double pipelineMean(int node) {
    sumPipeline(node);
    return pipelineMean;
  }

  double pipelineVariance(int node) {
    sumPipeline(node);
    return pipelineVariance;
  }

  /** Each backorder of an input is owed to this node with its share f, so binomially. */
  private void sumPipeline(int node) {
    Node at = nodes[node];
    int[] inputs = at.inputs();
    double[] shares = at.shares();
    double mean = at.own();
    double variance = at.ownVariance();
    for (int k = 0; k < inputs.length; k++) {
      double share = shares[k];
      double owed = share * moments[2 * inputs[k]];
      mean += owed;
      variance += owed * (1 - share) + share * share * moments[2 * inputs[k] + 1];
    }
    pipelineMean = mean;
    pipelineVariance = family.approximation == Approximation.METRIC ? mean : variance;
  }

  /** Sets one node, and leaves those that depend on it stale. */
  void place(int node, int units) {
    place(node, units, units, 1);
  }

  /** Likewise, with the smallest stock within the node's limits that has an acceptable risk. */
  void cover(int node, double acceptableRisk) {
    place(node, nodes[node].least(), nodes[node].most(), acceptableRisk);
  }

  /** Likewise, with the best stock for a node that only aircraft wait for. */
  void settle(int node, double worth) {
    Node at = nodes[node];
    cover(node, at.grounding() > 0 ? worth * at.price() / at.grounding() : 1);
  }

  private void place(int node, int least, int most, double acceptableRisk) {
    sumPipeline(node);
    shortage.find(pipelineMean, pipelineVariance, least, most, acceptableRisk);
    stock[node] = shortage.stock;
    moments[2 * node] = shortage.backorders;
    moments[2 * node + 1] = shortage.backorderVariance;
  }

  /** Sets a node's stock and keeps all others; returns the change in the holes in aircraft. */
  double move(int node, int units) {
    return move(node, units, 0, NO_NODE);
  }

  /**
   * Sets a node's stock. With a worth above 0, the last nodes that depend on it are settled anew,
   * but for the one that is held.
   *
   * @return the change in backorders + worth × cost
   */
  double move(int node, int units, double worth, int held) {
    double before = remember(node, worth);
    place(node, units);
    double change = value(node, worth) - before;
    for (int later : family.cone(node)) {
      before = remember(later, worth);
      if (worth > 0 && later != held && family.isLast(later)) {
        settle(later, worth);
      } else {
        place(later, stock[later]);
      }
      change += value(later, worth) - before;
    }
    return change;
  }

  /** The node's own part of backorders + worth × cost. */
  double value(int node, double worth) {
    Node at = nodes[node];
    return at.grounding() * moments[2 * node] + worth * at.price() * (stock[node] - at.least());
  }

  private double remember(int node, double worth) {
    if (undoSize == undoStock.length) {
      undoStock = Arrays.copyOf(undoStock, 2 * undoSize);
      undoMoments = Arrays.copyOf(undoMoments, 2 * undoSize);
    }
    undoStock[undoSize] = node;
    undoMoments[undoSize++] = moments[2 * node];
    undoStock[undoSize] = stock[node];
    undoMoments[undoSize++] = moments[2 * node + 1];
    return value(node, worth);
  }

  int mark() {
    return undoSize;
  }

  void undo(int mark) {
    while (undoSize > mark) {
      undoSize -= 2;
      int node = undoStock[undoSize];
      stock[node] = undoStock[undoSize + 1];
      moments[2 * node] = undoMoments[undoSize];
      moments[2 * node + 1] = undoMoments[undoSize + 1];
    }
  }

  /** Makes the moves so far final. */
  void keep() {
    undoSize = 0;
  }

  FamilyPoint point() {
    double cost = 0;
    double holes = 0;
    double[] losses = new double[family.network.sites().size()];
    for (int n = 0; n < nodes.length; n++) {
      cost += nodes[n].price() * (stock[n] - nodes[n].least());
      holes += nodes[n].grounding() * backorders(n);
      losses[nodes[n].site()] += family.loss(n, backorders(n));
    }
    return new FamilyPoint(stock(), cost, holes, losses);
  }
}
