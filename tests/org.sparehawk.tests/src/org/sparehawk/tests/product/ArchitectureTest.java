package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparehawk.tests.Fixtures;

/** Holds the table of bundles in docs/architecture.md against the code. */
class ArchitectureTest {
  private static final List<String> BASE =
      List.of("java.", "javax.", "org.eclipse.jdt.annotation.");
  private static final String MATH = "org.apache.commons.math3";
  private static final String EMF = "org.eclipse.emf";
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "reliability",
          List.of(MATH),
          "inventory",
          List.of(MATH, "reliability"),
          "simulation",
          List.of(MATH, "org.apache.commons.rng", "reliability"),
          "model",
          List.of(EMF, "org.xml.sax"),
          "model.edit",
          List.of(EMF, "model"),
          "ui",
          List.of(
              EMF,
              "analysis",
              "exchange",
              "report",
              "model",
              "planning",
              "reliability.Progress",
              "org.commonmark",
              "org.osgi",
              "org.eclipse.core",
              "org.eclipse.e4",
              "org.eclipse.equinox.app",
              "org.eclipse.jface",
              "org.eclipse.osgi",
              "org.eclipse.swt",
              "org.eclipse.ui"),
          "exchange",
          List.of(EMF, "model", "org.apache.poi", "de.siegmar.fastcsv", "org.xml.sax"),
          "analysis",
          List.of(EMF, "model", "reliability", "inventory", "simulation", "org.osgi"),
          "report",
          List.of(
              "analysis",
              "model",
              "reliability.Progress",
              "org.eclipse.birt",
              "org.openpdf",
              "org.apache.poi",
              "com.ibm.icu",
              "org.osgi",
              "org.eclipse.core.runtime"),
          "cli",
          List.of(
              "analysis",
              "exchange",
              "report",
              "model",
              "reliability.Progress",
              "org.apache.commons.cli",
              "com.google.gson",
              "org.osgi",
              "org.eclipse.equinox.app",
              "org.eclipse.core.runtime",
              "org.eclipse.osgi"));

  static List<Path> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Fixtures.ROOT.resolve("bundles"))) {
      return folders.filter(folder -> Files.isDirectory(folder.resolve("src"))).toList();
    }
  }

  private static List<Path> sources(Path bundle) throws IOException {
    try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesOnlyWhatItMay(Path bundle) throws IOException {
    String name = bundle.getFileName().toString().replace("org.sparehawk.", "");
    List<String> allowed =
        Stream.of(BASE, MAY_USE.get(name), List.of(name + ".")).flatMap(List::stream).toList();
    for (Path source : sources(bundle)) {
      Matcher imports =
          Pattern.compile("(?m)^import (?:static )?(?:org\\.sparehawk\\.)?([\\w.]+);")
              .matcher(Files.readString(source));
      while (imports.find()) {
        String used = imports.group(1);
        assertTrue(allowed.stream().anyMatch(used::startsWith), source + " uses " + used);
        if (List.of("reliability", "inventory", "simulation").contains(name)) {
          assertFalse(
              used.startsWith("java.io") || used.startsWith("java.nio"),
              source + " knows of files");
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void isNonNullByDefaultAndExportsNothingInternal(Path bundle) throws IOException {
    for (Path source : sources(bundle)) {
      assertContains(
          Files.readString(source.resolveSibling("package-info.java")), "@NonNullByDefault");
    }
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String exports =
          String.valueOf(new Manifest(in).getMainAttributes().getValue("Export-Package"));
      for (String export : exports.split(",(?=org\\.)")) {
        assertTrue(!export.contains(".internal") || export.contains("x-friends"), export);
      }
    }
  }
}
