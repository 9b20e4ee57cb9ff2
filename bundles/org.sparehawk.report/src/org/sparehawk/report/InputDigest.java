package org.sparehawk.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.sparehawk.model.InputException;
import org.sparehawk.model.StagedFiles;

/** The name and SHA-256 of something that a report was made from. */
public record InputDigest(String name, String sha256) {
  public static InputDigest of(Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      return of(file.getFileName().toString(), in::transferTo);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  public static InputDigest of(String name, StagedFiles.Content content) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return new InputDigest(name, HexFormat.of().formatHex(digest.digest()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
