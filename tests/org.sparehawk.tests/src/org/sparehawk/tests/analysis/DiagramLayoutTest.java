package org.sparehawk.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.Diagram.Kind;
import org.sparehawk.analysis.Diagram.Logic;
import org.sparehawk.analysis.Diagram.Mark;
import org.sparehawk.analysis.Diagram.Node;
import org.sparehawk.analysis.internal.diagram.DiagramLayout;
import org.sparehawk.analysis.internal.diagram.Drawing;
import org.sparehawk.analysis.internal.diagram.Drawing.Area;
import org.sparehawk.analysis.internal.diagram.Drawing.Spot;
import org.sparehawk.analysis.internal.diagram.PngPicture;
import org.sparehawk.analysis.internal.diagram.SvgPicture;

/** What holds for the geometry of any diagram. */
class DiagramLayoutTest {
  private static Node part(String label) {
    return new Node(label, label, List.of("R = 90.00%"));
  }

  private static DiagramLayout layout(Kind kind, Node root) {
    return new DiagramLayout(new Diagram("Title", kind, "", () -> root));
  }

  private static Node random(Random random, int depth) {
    List<String> lines =
        IntStream.range(0, random.nextInt(4))
            .mapToObj(i -> "Word ".repeat(1 + random.nextInt(9)))
            .toList();
    Node node =
        new Node("W".repeat(1 + random.nextInt(25)), "", lines)
            .withCount(random.nextInt(3) == 0 ? 1 + random.nextInt(9) : 1)
            .withMark(Mark.values()[random.nextInt(3)])
            .withLink("1 to 10000 days");
    if (depth == 0) {
      return node;
    }
    int size = depth == 1 && random.nextInt(6) == 0 ? 45 : 1 + random.nextInt(5);
    return node.withLogic(Logic.values()[random.nextInt(4)], 1 + random.nextInt(2))
        .holding(
            IntStream.range(0, size).mapToObj(i -> random(random, random.nextInt(depth))).toList());
  }

  private static List<Area> areas(Drawing drawing, Class<? extends Drawing.Shape> type) {
    return drawing.shapes().stream().filter(type::isInstance).map(Drawing.Shape::area).toList();
  }

  private static boolean holds(Area outer, Area inner) {
    return outer.contains(inner.x(), inner.y()) && outer.contains(inner.right(), inner.bottom());
  }

  private static boolean touch(Area one, Area other) {
    return new Area(one.x() - 1, one.y() - 1, one.width() + 2, one.height() + 2).overlaps(other);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void nothingOverlapsAndAllIsWiredAndInside(Kind kind) {
    Random random = new Random(7);
    for (int trial = 0; trial < 60; trial++) {
      DiagramLayout layout = layout(kind, random(random, 1 + trial % 4));
      Set<String> open = new HashSet<>();
      layout.openAll().stream().sorted().filter(key -> random.nextInt(5) > 0).forEach(open::add);
      Drawing drawing = layout.draw(open, 300 + random.nextInt(1200));
      Area bounds = new Area(0, 0, drawing.width(), drawing.height());
      drawing.shapes().forEach(shape -> assertTrue(holds(bounds, shape.area()), shape::toString));
      assertEquals(
          drawing.spots().size(), drawing.spots().stream().map(Spot::key).distinct().count());
      assertApart(drawing.spots().stream().map(Spot::head).toList());
      assertApart(areas(drawing, Drawing.Inscription.class));
      if (kind == Kind.RELIABILITY) {
        assertNested(drawing);
      }
      assertWired(drawing, kind);
    }
  }

  private static void assertApart(List<Area> areas) {
    for (int i = 0; i < areas.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertFalse(areas.get(i).overlaps(areas.get(j)));
      }
    }
  }

  private static void assertNested(Drawing drawing) {
    for (Spot frame : drawing.spots()) {
      List<Area> within =
          drawing.spots().stream()
              .filter(spot -> spot.parent().equals(frame.key()))
              .map(Spot::area)
              .toList();
      within.forEach(area -> assertTrue(holds(frame.area(), area)));
      assertApart(within);
    }
  }

  /** Wires, boxes and the badges of votes form one piece, and no wire runs through a box. */
  private static void assertWired(Drawing drawing, Kind kind) {
    List<Area> boxes =
        drawing.spots().stream()
            .filter(spot -> spot.area().equals(spot.head()))
            .map(Spot::area)
            .toList();
    List<Area> wires = new ArrayList<>(areas(drawing, Drawing.Wire.class));
    wires.removeIf(wire -> drawing.spots().stream().anyMatch(spot -> holds(spot.handle(), wire)));
    for (Spot spot : drawing.spots()) {
      assertTrue(wires.stream().noneMatch(spot.head()::overlaps), spot::text);
    }
    List<Area> left = new ArrayList<>(wires);
    left.addAll(boxes);
    drawing.shapes().stream()
        .filter(shape -> shape instanceof Drawing.Panel panel && panel.radius() > 3)
        .forEach(badge -> left.add(badge.area()));
    Deque<Area> reached = new ArrayDeque<>(List.of(left.removeFirst()));
    while (!reached.isEmpty()) {
      Area next = reached.remove();
      left.removeIf(area -> touch(next, area) && reached.add(area));
    }
    assertEquals(List.of(), left);
    for (Area box : kind == Kind.RELIABILITY ? boxes : List.<Area>of()) {
      assertTrue(wires.stream().anyMatch(wire -> wire.right() == box.x() && touch(wire, box)));
      assertTrue(wires.stream().anyMatch(wire -> wire.x() == box.right() && touch(wire, box)));
    }
  }

  @Test
  void aSeriesWrapsToTheWidth() {
    Node root = part("All").holding(IntStream.range(0, 30).mapToObj(i -> part("P" + i)).toList());
    for (int width = 300; width < 2000; width += 97) {
      Drawing drawing = layout(Kind.RELIABILITY, root).draw(Set.of(), width);
      assertEquals(31, drawing.spots().size());
      assertTrue(drawing.width() <= width && drawing.width() > width - 160);
    }
  }

  @ParameterizedTest
  @EnumSource(Logic.class)
  void fiveHundredBlocksFitAPageAndUnfoldWhole(Logic logic) {
    List<Node> parts =
        IntStream.range(0, 500)
            .mapToObj(i -> part("P" + i).withMark(i == 333 ? Mark.WEAK : Mark.NONE))
            .toList();
    DiagramLayout layout = layout(Kind.RELIABILITY, part("All").withLogic(logic, 2).holding(parts));
    Drawing page = layout.draw(layout.openWithin(700, 830), 700);
    assertTrue(page.width() <= 700 && page.height() <= 830);
    assertTrue(page.spots().stream().anyMatch(spot -> spot.subject().equals("P333")));
    assertEquals(
        parts.stream().map(Node::subject).toList(),
        layout.draw(layout.openAll(), 700).spots().stream()
            .map(Spot::subject)
            .filter(s -> s.startsWith("P"))
            .toList());
  }

  /** Forty levels of ten uses each stand for 10^40 blocks. */
  @Test
  void sharedAssembliesAreNotMultipliedOut() {
    Node node = part("Bolt");
    for (int level = 0; level < 40; level++) {
      node = part("A" + level).holding(Collections.nCopies(10, node));
    }
    DiagramLayout layout = layout(Kind.RELIABILITY, node);
    assertTrue(layout.draw(layout.openWithin(700, 830), 700).height() <= 830);
    assertTrue(layout.draw(layout.openAll(), 700).spots().size() < 1600);
    assertTrue(
        layout.draw(layout.openTo("Bolt"), 700).spots().stream()
            .anyMatch(spot -> spot.subject().equals("Bolt")));
    assertEquals(Set.of(), layout.openTo("Nut"));
  }

  @Test
  void coldSparesFollowTheUnitsThatRun() {
    Node group =
        part("Pumps")
            .withLogic(Logic.COLD_STANDBY, 3)
            .holding(List.of(part("A").withCount(2), part("B").withCount(8)));
    assertEquals(
        List.of(
            "Pumps\n3 of 10, cold standby\nR = 90.00%",
            "A ×2\n2 branches\nR = 90.00%", "B\nR = 90.00%", "B ×7\ncold spares\nR = 90.00%"),
        layout(Kind.RELIABILITY, group).draw(Set.of(), 700).spots().stream()
            .map(Spot::text)
            .toList());
  }

  @Test
  void usersTextStaysTextInPictures() throws Exception {
    Node root = part("<b>&amp;]]>").holding(List.of(part("a\u0001b\ud800")));
    Drawing drawing =
        layout(Kind.RELIABILITY, root).draw(Set.of(), 700).captioned("</text><script/>", "");
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(SvgPicture.of(drawing)));
    var texts = svg.getElementsByTagName("text");
    assertEquals(
        List.of("<b>&amp;]]>", "R = 90.00%", "a b ", "R = 90.00%", "</text><script/>"),
        IntStream.range(0, texts.getLength())
            .mapToObj(i -> texts.item(i).getTextContent())
            .toList());
    assertEquals(
        2 * drawing.width(),
        ImageIO.read(new ByteArrayInputStream(PngPicture.of(drawing))).getWidth());
  }
}
