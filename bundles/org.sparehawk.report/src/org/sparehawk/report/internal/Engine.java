package org.sparehawk.report.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.openpdf.text.FontFactory;

/** The one BIRT engine of the process, started on first use. */
final class Engine {
  static final String FONT = "DejaVu Sans";

  private static Optional<IReportEngine> running = Optional.empty();

  private Engine() {}

  static synchronized IReportEngine get() throws IOException {
    if (running.isEmpty()) {
      // The PDF standard fonts drop Cyrillic, Greek and č ć đ without an error.
      Path fonts = Bundles.folder("fonts");
      FontFactory.registerDirectory(fonts.toString());
      registerForCharts(fonts);
      EngineConfig config = new EngineConfig();
      config.setFontConfig(fonts.resolve("config.xml").toUri().toURL());
      config.setResourcePath(Bundles.folder("templates").toString());
      config.setLogger(SwallowedFaults.logger());
      config.setLogConfig(null, Level.WARNING);
      IReportEngineFactory factory =
          (IReportEngineFactory)
              Platform.createFactoryObject(IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY);
      running = Optional.of(factory.createReportEngine(config));
    }
    return running.orElseThrow();
  }

  /** Charts measure and draw their text through AWT. */
  private static void registerForCharts(Path fonts) throws IOException {
    try {
      for (String file : List.of("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")) {
        Font font = Font.createFont(Font.TRUETYPE_FONT, fonts.resolve(file).toFile());
        GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
      }
    } catch (FontFormatException
        | IOException
        | RuntimeException
        | InternalError
        | LinkageError e) {
      throw new IOException(
          "Java cannot draw text on this system; install fontconfig and one font (" + e + ")", e);
    }
  }
}
