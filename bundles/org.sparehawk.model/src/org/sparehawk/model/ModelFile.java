package org.sparehawk.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.sparehawk.model.fleet.FleetFactory;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.internal.FleetResource;
import org.sparehawk.model.internal.Readings;

/** Reads and writes {@code .fleet} files. Reading fetches nothing and runs nothing. */
public final class ModelFile {
  public static final String EXTENSION = ".fleet";

  /** The format version that is written; every version up to it can be read. */
  public static final int FORMAT_VERSION = 3;

  private ModelFile() {}

  public static boolean hasExtension(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static FleetModel create() {
    FleetModel model = FleetFactory.eINSTANCE.createFleetModel();
    model.setFormatVersion(FORMAT_VERSION);
    model.setDocumentControl(FleetFactory.eINSTANCE.createDocumentControl());
    new FleetResource().getContents().add(model);
    return model;
  }

  /**
   * Loads a model without validating it, so that a faulty one can be opened and mended.
   *
   * @throws InputException if the file is missing, damaged or of a newer format
   */
  public static FleetModel load(Path file) throws InputException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Like {@link #load}; problems carry the given file name. */
  public static FleetModel read(InputStream in, String name) throws InputException, IOException {
    FleetModel model = new FleetResource().read(in, Place.inFile(name));
    if (model.getDocumentControl() == null) {
      model.setDocumentControl(FleetFactory.eINSTANCE.createDocumentControl());
    }
    if (model.getFormatVersion() < 3) {
      // Unit ages had no day of their own, and shared that of the aircraft's totals.
      model.getAircraft().stream()
          .filter(aircraft -> aircraft.getAsOf() != null)
          .forEach(Readings::anchorUnits);
    }
    return model;
  }

  /** Saves atomically: after a failure the old file is whole. */
  public static void save(FleetModel model, Path file) throws InputException {
    StagedFiles.write(file, out -> write(model, out));
  }

  /** Writes the file's bytes, first giving an id to each element that lacks one. */
  public static void write(FleetModel model, OutputStream out) throws IOException {
    FleetResource.write(model, out);
  }
}
