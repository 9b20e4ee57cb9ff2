package org.sparehawk.ui.internal.guide;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.sparehawk.model.InputException;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Work;

/** The copy of the docs in this bundle. A topic is a page's name, perhaps with {@code #anchor}. */
public final class Manual {
  private static final List<String> FIRST = List.of("tutorial", "input-tables");
  private static final List<String> LAST =
      List.of(
          "methods",
          "reports",
          "commands",
          "installing",
          "validation",
          "performance",
          "architecture",
          "third-party");

  /** A heading, with the topic that leads to it. */
  public record Section(String topic, String title, int level) {}

  private Manual() {}

  /** The pages on the analyses stand between those that everyone needs and those for look-up. */
  public static List<String> pages() {
    return Models.resources("docs", ".md").stream()
        .sorted(
            Comparator.comparing((String page) -> !page.startsWith(Help.START))
                .thenComparingInt(page ->
                    FIRST.contains(page)
                        ? FIRST.indexOf(page) - FIRST.size()
                        : LAST.indexOf(page) + 1))
        .toList();
  }

  static String pageOf(String topic) {
    return topic.replaceFirst("#.*", "");
  }

  /** Where a link on a page leads; empty if that is outside the manual. */
  static Optional<String> target(String page, String link) {
    String topic = link.startsWith("#") ? page + link : link.replaceFirst("\\.md(?=#|$)", "");
    return Optional.of(topic).filter(one -> pages().contains(pageOf(one)));
  }

  static Node parse(String page) {
    String source;
    try {
      source = new String(Models.resource("docs/" + page + ".md"), StandardCharsets.UTF_8);
    } catch (InputException e) {
      source = Work.describe(e);
    }
    return Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(source);
  }

  /** A page's headings in order, with the anchors that GitHub gives them. */
  public static List<Section> sections(String page) {
    List<Section> sections = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Node node = parse(page).getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Heading heading) {
        String title = words(heading);
        String anchor =
            title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
        int before = uses.merge(anchor, 1, Integer::sum) - 1;
        sections.add(
            new Section(
                page + "#" + anchor + (before == 0 ? "" : "-" + before),
                title,
                heading.getLevel()));
      }
    }
    return sections;
  }

  static String words(Node parent) {
    StringBuilder words = new StringBuilder();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      words.append(
          switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            default -> words(node);
          });
    }
    return words.toString();
  }
}
