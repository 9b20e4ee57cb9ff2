package org.sparehawk.analysis;

import java.util.List;
import java.util.function.Supplier;

/**
 * Nodes within nodes, as data; the workbench and the reports draw the same layout of it. Its
 * enumerations may gain constants.
 */
public final class Diagram {
  /** What it means that one node lies within another. */
  public enum Kind {
    /** A reliability block diagram: a node works if enough of those within it do. */
    RELIABILITY,
    /** A supply network: a site resupplies those within it. */
    SUPPLY
  }

  /** How the units within a node keep it working. */
  public enum Logic {
    /** All must work. */
    SERIES,
    /** One must work. */
    PARALLEL,
    /** All run, and {@link Node#required} of them must work. */
    K_OUT_OF_N,
    /** The first {@link Node#required} run; the others wait, and take over in their order. */
    COLD_STANDBY
  }

  /** Why a node deserves a second look. */
  public enum Mark {
    NONE,
    /** It is among the worst of its neighbours. */
    WEAK,
    /** Its figures are not known. */
    NOT_KNOWN
  }

  /**
   * A part, an assembly or a site. Nodes are immutable and equal only to themselves. One may lie
   * within several others, where each use stands for separate units.
   */
  public static final class Node {
    private final String label;
    private final String subject;
    private final List<String> lines;
    private int count = 1;
    private Mark mark = Mark.NONE;
    private String link = "";
    private Logic logic = Logic.SERIES;
    private int required = 1;
    private List<Node> within = List.of();

    /**
     * A single unit with nothing in it.
     *
     * @param subject the part number or name by which the model knows it; empty if it does not
     * @param lines short texts below the label, with the chief figure last
     */
    public Node(String label, String subject, List<String> lines) {
      this.label = label;
      this.subject = subject;
      this.lines = List.copyOf(lines);
    }

    private Node copy() {
      Node copy = new Node(label, subject, lines);
      copy.count = count;
      copy.mark = mark;
      copy.link = link;
      copy.logic = logic;
      copy.required = required;
      copy.within = within;
      return copy;
    }

    /** So many like units, each a member of the node above; the figures stay those of one. */
    public Node withCount(int units) {
      Node copy = copy();
      copy.count = atLeastOne(units);
      return copy;
    }

    public Node withMark(Mark reason) {
      Node copy = copy();
      copy.mark = reason;
      return copy;
    }

    /** A word or two for the link from the site above, such as its shipping time. */
    public Node withLink(String words) {
      Node copy = copy();
      copy.link = words;
      return copy;
    }

    /** Only k-out-of-n and cold standby make use of the number of units required. */
    public Node withLogic(Logic arrangement, int unitsRequired) {
      Node copy = copy();
      copy.logic = arrangement;
      copy.required = atLeastOne(unitsRequired);
      return copy;
    }

    public Node holding(List<Node> members) {
      Node copy = copy();
      copy.within = List.copyOf(members);
      return copy;
    }

    private static int atLeastOne(int units) {
      if (units < 1) {
        throw new IllegalArgumentException("there must be at least 1 unit, not " + units);
      }
      return units;
    }

    public String label() {
      return label;
    }

    public String subject() {
      return subject;
    }

    public List<String> lines() {
      return lines;
    }

    public int count() {
      return count;
    }

    public Mark mark() {
      return mark;
    }

    public String link() {
      return link;
    }

    public Logic logic() {
      return logic;
    }

    public int required() {
      return required;
    }

    public List<Node> within() {
      return within;
    }
  }

  private final String title;
  private final Kind kind;
  private final String note;
  private Supplier<Node> root;

  /**
   * A diagram whose nodes are made once, when first wanted, so that a result costs nothing more
   * where it is not drawn.
   *
   * @param title stays the same from run to run, so it holds no figures
   * @param note says what the figures on the nodes are
   */
  public Diagram(String title, Kind kind, String note, Supplier<Node> root) {
    this.title = title;
    this.kind = kind;
    this.note = note;
    this.root = root;
  }

  public String title() {
    return title;
  }

  public Kind kind() {
    return kind;
  }

  public String note() {
    return note;
  }

  /** The first call may take as long as the model is large. */
  public synchronized Node root() {
    Node made = root.get();
    root = () -> made;
    return made;
  }
}
