package org.sparehawk.report.internal;

import com.ibm.icu.util.ULocale;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.birt.chart.device.IDeviceRenderer;
import org.eclipse.birt.chart.exception.ChartException;
import org.eclipse.birt.chart.factory.GeneratedChartState;
import org.eclipse.birt.chart.factory.Generator;
import org.eclipse.birt.chart.factory.RunTimeContext;
import org.eclipse.birt.chart.model.attribute.Bounds;
import org.eclipse.birt.chart.model.attribute.impl.BoundsImpl;
import org.eclipse.birt.chart.util.PluginSettings;
import org.sparehawk.analysis.Chart;

/** Draws a chart with BIRT's chart engine. */
final class ChartPicture {
  /** In points. */
  static final int WIDTH = 490;

  static final int HEIGHT = 196;

  private static final int VECTOR_DPI = 72;
  private static final int BITMAP_DPI = 216;

  private ChartPicture() {}

  /** SVG, or PNG for the formats that cannot hold vectors. */
  static byte[] draw(Chart chart, boolean vector) throws ChartException {
    int resolution = vector ? VECTOR_DPI : BITMAP_DPI;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IDeviceRenderer device = PluginSettings.instance().getDevice(vector ? "dv.SVG" : "dv.PNG");
    try {
      device.setProperty(IDeviceRenderer.FILE_IDENTIFIER, out);
      device.setProperty(IDeviceRenderer.DPI_RESOLUTION, resolution);
      device.setProperty("enable.scriptable", false);
      RunTimeContext context = new RunTimeContext();
      context.setULocale(ULocale.ENGLISH);
      context.setScriptingEnabled(false);
      Bounds bounds = BoundsImpl.create(0, 0, WIDTH, HEIGHT);
      GeneratedChartState state =
          Generator.instance()
              .build(
                  device.getDisplayServer(),
                  ChartModel.of(chart, resolution / VECTOR_DPI),
                  bounds,
                  null,
                  context,
                  null);
      Generator.instance().render(device, state);
    } finally {
      device.dispose();
    }
    if (!vector) {
      return out.toByteArray();
    }
    // Without a view box, a browser would not scale the drawing to its place.
    return out.toString(StandardCharsets.UTF_8)
        .replaceFirst("<svg ", "<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" ")
        .getBytes(StandardCharsets.UTF_8);
  }
}
