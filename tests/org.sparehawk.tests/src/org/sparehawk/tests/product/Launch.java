package org.sparehawk.tests.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sparehawk.tests.Fixtures;

/** One finished run of a script. */
record Launch(int exit, String out, String err) {
  static Launch of(Path folder, Map<String, String> environment, List<String> command)
      throws Exception {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      builder.environment().putAll(environment);
      int exit = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
      return new Launch(exit, Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The launch script of the product that was built for this machine. */
  static String product() throws Exception {
    String script = "root=$PWD && . releng/checkout.sh && product_folder";
    return of(Fixtures.ROOT, Map.of(), List.of("sh", "-c", script)).out().strip() + "/sparehawk";
  }
}
