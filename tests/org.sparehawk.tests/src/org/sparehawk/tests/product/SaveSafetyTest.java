package org.sparehawk.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparehawk.tests.Fixtures.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sparehawk.cli.internal.InProcess;
import org.sparehawk.model.FileState;
import org.sparehawk.model.InputException;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.tests.Fixtures;
import org.sparehawk.tests.Studies;

/** Saves that are killed, run out of room, or meet another writer. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class SaveSafetyTest {
  private static final int PARTS = 15_000;

  @TempDir Path folder;

  /** Large enough that writing it takes a while. */
  private Path largeModel() throws Exception {
    String rows =
        IntStream.range(0, PARTS).mapToObj(i -> "P" + i + ",100").collect(Collectors.joining("\n"));
    ModelFile.save(Studies.model("pn,mean_life\n" + rows), folder.resolve("m.fleet"));
    Files.writeString(folder.resolve("more.csv"), "pn,mean_life\nNEW,5\n");
    return folder.resolve("m.fleet");
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Starts an import into the model, and returns while it is writing the new file. */
  private Process importUntilWriting() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Launch.product(), "import", "m.fleet", "more.csv", "--out", "m.fleet");
    // With options, the script gives its process to Java instead of waiting for it.
    builder.environment().put("SPAREHAWK_OPTS", "-Xmx1g");
    Process process = builder.directory(folder.toFile()).start();
    // The first temporary file is the backup's.
    while (process.isAlive()
        && names().stream().filter(name -> name.endsWith(".tmp")).count() < 2) {
      Thread.sleep(1);
    }
    return process;
  }

  @Test
  void aKillLeavesAWholeModel() throws Exception {
    Path file = largeModel();
    importUntilWriting().destroyForcibly().waitFor();
    int parts = ModelFile.load(file).getParts().size();
    assertTrue(parts == PARTS || parts == PARTS + 1, parts + " parts");
  }

  @Test
  void aWriteThatTheSystemRefusesLeavesTheOldModel() throws Exception {
    Path file = largeModel();
    byte[] before = Files.readAllBytes(file);
    // Shells count this limit in blocks of 512 or 1,024 bytes; either is less than the model.
    String script =
        "ulimit -f "
            + before.length / 1100
            + " && exec \"$0\" import m.fleet more.csv --out m.fleet";
    Launch launch =
        Launch.of(
            folder,
            Map.of("SPAREHAWK_OPTS", "-Xmx1g"),
            List.of("sh", "-c", script, Launch.product()));
    assertEquals(1, launch.exit(), launch.err());
    assertContains(launch.err(), "cannot be written");
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(List.of("m.fleet", "more.csv"), names());
  }

  @Test
  void aCommandDoesNotWriteOverWhatCameAfterItsReading() throws Exception {
    Path file = Files.copy(Fixtures.MFD, folder.resolve("m.fleet"));
    Path table = Files.writeString(folder.resolve("more.csv"), "pn,mean_life,colour\nNEW,5,red\n");
    // The warning about the unread column comes between the reading and the saving.
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            Files.copy(Fixtures.CITATION, file, StandardCopyOption.REPLACE_EXISTING);
          }
        };
    List<String> words =
        List.of("import", file.toString(), table.toString(), "--out", file.toString());
    assertEquals(1, InProcess.run(words, OutputStream.nullOutputStream(), err));
    assertContains(err.toString(StandardCharsets.UTF_8), "another program has changed it");
    assertEquals(List.of("m.fleet", "more.csv"), names());
  }

  @Test
  void racingWritersLoseNoChange() throws Exception {
    Path file = Files.writeString(folder.resolve("count.fleet"), "");
    Callable<Void> writer =
        () -> {
          for (int saved = 0; saved < 10; ) {
            FileState seen = FileState.of(file);
            byte[] longer = (Files.readString(file) + "x").getBytes(StandardCharsets.UTF_8);
            try (StagedFiles files = new StagedFiles()) {
              files.add(file, out -> out.write(longer));
              files.unlessChanged(seen);
              files.commit();
              saved++;
            } catch (InputException refused) {
              assertContains(refused.getMessage(), "another program");
            }
          }
          return null;
        };
    try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
      for (Future<Void> done : threads.invokeAll(Collections.nCopies(4, writer))) {
        done.get();
      }
    }
    assertEquals(40, Files.size(file));
    assertEquals(List.of("count.fleet"), names());
  }
}
