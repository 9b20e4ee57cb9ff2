package org.sparehawk.report.internal;

import com.ibm.icu.util.ULocale;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.birt.chart.computation.withaxes.AllAxes;
import org.eclipse.birt.chart.computation.withaxes.AutoScale;
import org.eclipse.birt.chart.computation.withaxes.PlotWith2DAxes;
import org.eclipse.birt.chart.device.IDeviceRenderer;
import org.eclipse.birt.chart.device.image.PngRendererImpl;
import org.eclipse.birt.chart.device.svg.SVGRendererImpl;
import org.eclipse.birt.chart.exception.ChartException;
import org.eclipse.birt.chart.factory.GeneratedChartState;
import org.eclipse.birt.chart.factory.Generator;
import org.eclipse.birt.chart.factory.RunTimeContext;
import org.eclipse.birt.chart.model.attribute.Bounds;
import org.eclipse.birt.chart.model.attribute.impl.BoundsImpl;

/** Draws a chart with BIRT's chart engine. */
final class ChartPicture {
  private static final int VECTOR_DPI = 72;
  private static final int BITMAP_DPI = 216;

  private ChartPicture() {}

  /** SVG, or PNG for the formats that cannot hold vectors. */
  static byte[] draw(ChartFrame frame, boolean vector) throws ChartException {
    int resolution = vector ? VECTOR_DPI : BITMAP_DPI;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Additions> additions = new ArrayList<>();
    IDeviceRenderer device = device(vector, additions);
    try {
      device.setProperty(IDeviceRenderer.FILE_IDENTIFIER, out);
      device.setProperty(IDeviceRenderer.DPI_RESOLUTION, resolution);
      device.setProperty("enable.scriptable", false);
      RunTimeContext context = new RunTimeContext();
      context.setULocale(ULocale.ENGLISH);
      context.setScriptingEnabled(false);
      Bounds bounds = BoundsImpl.create(0, 0, ChartFrame.WIDTH, frame.height());
      GeneratedChartState state =
          Generator.instance()
              .build(
                  device.getDisplayServer(),
                  ChartModel.of(frame, resolution / VECTOR_DPI),
                  bounds,
                  null,
                  context,
                  null);
      if (!frame.hasCategories()) {
        additions.add(new Additions(frame, device, plotBounds(state), resolution / VECTOR_DPI));
      }
      Generator.instance().render(device, state);
    } finally {
      device.dispose();
    }
    if (!vector) {
      return out.toByteArray();
    }
    // Without a view box, a browser would not scale the drawing to its place.
    return out.toString(StandardCharsets.UTF_8)
        .replaceFirst(
            "<svg ", "<svg viewBox=\"0 0 " + ChartFrame.WIDTH + " " + frame.height() + "\" ")
        .getBytes(StandardCharsets.UTF_8);
  }

  /**
   * A device that draws the additions just after BIRT has opened it, and just before it is closed.
   */
  private static IDeviceRenderer device(boolean vector, List<Additions> additions) {
    if (vector) {
      return new SVGRendererImpl() {
        @Override
        public void before() throws ChartException {
          super.before();
          drawBeneath(additions);
        }

        @Override
        public void after() throws ChartException {
          additions.forEach(Additions::drawAbove);
          super.after();
        }
      };
    }
    return new PngRendererImpl() {
      @Override
      public void before() throws ChartException {
        super.before();
        drawBeneath(additions);
      }

      @Override
      public void after() throws ChartException {
        additions.forEach(Additions::drawAbove);
        super.after();
      }
    };
  }

  private static void drawBeneath(List<Additions> additions) throws ChartException {
    for (Additions one : additions) {
      one.drawBeneath();
    }
  }

  private static Bounds plotBounds(GeneratedChartState state) {
    AllAxes axes = ((PlotWith2DAxes) state.getComputations()).getAxes();
    AutoScale x = axes.getPrimaryBase().getScale();
    AutoScale y = axes.getPrimaryOrthogonal().getScale();
    return BoundsImpl.create(
        x.getStart(), y.getEnd(), x.getEnd() - x.getStart(), y.getStart() - y.getEnd());
  }
}
