package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sparehawk.tests.Fixtures;

/** The archives and the update site, used outside the checkout. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class DeliveryTest {
  private static final Path PRODUCTS = Fixtures.ROOT.resolve("releng/product/target/products");

  @TempDir Path temporary;

  private static String succeed(Path folder, String... command) throws Exception {
    Launch launch = Launch.of(folder, Map.of(), List.of(command));
    assertEquals(0, launch.exit(), () -> List.of(command) + ": " + launch.err() + launch.out());
    return launch.out();
  }

  private static void addBundle(Path product, String id) throws Exception {
    succeed(product, Fixtures.ROOT.resolve("tests/add-bundle").toString(), id, product.toString());
  }

  @Test
  void theTutorialWorksWordForWordOnTheLinuxArchiveInAPathWithSpaces() throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("my own tools"));
    succeed(folder, "tar", "xzf", PRODUCTS.resolve("sparehawk-linux.gtk.x86_64.tar.gz").toString());
    Path product = folder.resolve("sparehawk");
    assertTrue(Files.exists(product.resolve("docs/third-party.md")));
    addBundle(product, "org.sparehawk.sample");
    Matcher blocks =
        Pattern.compile("(?ms)^```(sh|text)\n(.*?)^```")
            .matcher(Files.readString(product.resolve("docs/tutorial.md")));
    String said = "";
    while (blocks.find()) {
      if (blocks.group(1).equals("sh")) {
        said = succeed(product, "sh", "-ec", blocks.group(2)).replace('\n', ' ');
      } else {
        assertContains(said, blocks.group(2).split("\n"));
      }
    }
    String signed =
        String.join(" ", ReportTest.pages(product.resolve("out/issued/trainer-stock.pdf")));
    assertContains(signed, "SP-001", "Approved by", "10,880 EUR");
    assertFalse(signed.contains("DRAFT"));
    assertEquals(
        "part_number,unit_cost\nMFD-2,8121\n",
        succeed(
            folder,
            product.resolve("sparehawk").toString(),
            "dear-parts",
            "sparehawk/examples/mfd.fleet",
            "--from",
            "6000",
            "--format",
            "csv"));
  }

  @Test
  void theOtherArchivesHaveTheirScriptsAndWidgets() throws Exception {
    try (ZipFile windows =
        new ZipFile(PRODUCTS.resolve("sparehawk-win32.win32.x86_64.zip").toFile())) {
      String names = windows.stream().map(ZipEntry::getName).collect(Collectors.joining("\n"));
      assertContains(
          names, "sparehawk/sparehawk.cmd", "org.eclipse.swt.win32", "docs/third-party.md");
    }
    assertContains(
        succeed(PRODUCTS, "tar", "tzf", "sparehawk-macosx.cocoa.aarch64.tar.gz"),
        "Contents/Eclipse/sparehawk\n",
        "org.eclipse.swt.cocoa",
        "docs/third-party.md");
  }

  @Test
  void theFeatureInstallsIntoAnIdeAndRendersAReportThere() throws Exception {
    assumeFalse(Boolean.getBoolean("sparehawk.noDisplay"), "there is no display and no Xvfb");
    Path ide = temporary.resolve("ide");
    succeed(
        temporary,
        "cp",
        "-r",
        Fixtures.ROOT.resolve("tests/ide/target/products/ide/linux/gtk/x86_64").toString(),
        ide.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String launcher;
    try (Stream<Path> plugins = Files.list(ide.resolve("plugins"))) {
      List<String> names = plugins.map(Path::toString).toList();
      assertTrue(
          names.stream()
              .noneMatch(name -> name.contains("org.sparehawk") || name.contains(".birt.")));
      launcher =
          names.stream()
              .filter(name -> name.contains("equinox.launcher_"))
              .findFirst()
              .orElseThrow();
    }
    String site = Fixtures.ROOT.resolve("releng/site/target/repository").toUri().toString();
    String home = "-Duser.home=" + temporary;
    succeed(
        ide,
        java,
        home,
        "-jar",
        launcher,
        "-nosplash",
        "-application",
        "org.eclipse.equinox.p2.director",
        "-repository",
        site,
        "-installIU",
        "org.sparehawk.feature.feature.group");
    addBundle(ide, "org.sparehawk.probe");
    Path model = Files.copy(Fixtures.CITATION, temporary.resolve("citation.fleet"));
    String said =
        succeed(
            ide,
            "timeout",
            "300",
            java,
            home,
            "-Dsparehawk.probe=report",
            "-Dsparehawk.probe.model=" + model,
            "-jar",
            launcher,
            "-nosplash",
            "-consoleLog",
            "-data",
            temporary.resolve("workspace").toString());
    assertContains(
        said,
        "Opened Citation 560XL",
        "Menus [File, Edit, Navigate, Project, Sparehawk, Window, Help]");
    assertContains(
        String.join(" ", ReportTest.pages(temporary.resolve("probe-stock.pdf"))),
        "304634-2",
        "Figure 1.");
  }
}
