package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparehawk.tests.Fixtures;

/** Runs the commands that the manual shows, and follows its links. */
class ManualTest {
  private static final Path DOCS = Fixtures.ROOT.resolve("docs");
  private static final Pattern SCRIPT = Pattern.compile("(?ms)^```sh\\n(.*?)^```");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(DOCS)) {
      return Stream.concat(
              files.filter(file -> file.toString().endsWith(".md")).sorted(),
              Stream.of("README.md", "examples/README.md").map(Fixtures.ROOT::resolve))
          .toList();
    }
  }

  /** Each page works on its own copy of the examples. The tutorial has a test of its own. */
  @ParameterizedTest
  @MethodSource("pages")
  void itsCommandsWorkAndItsLinksLeadSomewhere(Path page) throws Exception {
    String text = Files.readString(page);
    Pattern.compile("\\]\\((?!https?:)([^)#]+)")
        .matcher(text)
        .results()
        .forEach(
            link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1)));
    if (page.endsWith("tutorial.md")) {
      return;
    }
    Launch.of(
        folder, Map.of(), List.of("cp", "-R", Fixtures.ROOT.resolve("examples").toString(), "."));
    for (MatchResult script : SCRIPT.matcher(text).results().toList()) {
      for (String line : script.group(1).replace("\\\n", " ").lines().toList()) {
        if (line.startsWith("./sparehawk ")) {
          Launch launch = Launch.inProcess(arguments(line));
          assertEquals(0, launch.exit(), line + "\n" + launch.err());
        }
      }
    }
  }

  private List<String> arguments(String line) {
    return Launch.words(line.replaceFirst("\\s+# .*", "")).stream()
        .skip(1)
        .map(word ->
            word.matches("out|(out|examples)/.*|[\\w-]+\\.(fleet|csv|xlsx|json)")
                ? folder.resolve(word).toString()
                : word)
        .toList();
  }
}
