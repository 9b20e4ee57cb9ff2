package org.sparehawk.ui.internal.guide;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.sparehawk.model.InputException;
import org.sparehawk.ui.internal.Models;

/** The pictures in a styled text, each in place of one character and no wider than the text. */
final class GuidePictures {
  private static final int MOST_HEIGHT = 480;

  private final StyledText widget;
  private final Map<String, Image> images = new HashMap<>();

  GuidePictures(StyledText widget) {
    this.widget = widget;
    widget.addPaintObjectListener(this::paint);
    widget.addListener(SWT.Resize, event -> fit());
    widget.addListener(SWT.Dispose, event -> images.values().forEach(Image::dispose));
  }

  /** Makes a style stand for a picture; false if the manual lacks it. */
  boolean place(String path, StyleRange style) {
    try {
      if (!images.containsKey(path)) {
        images.put(
            path,
            new Image(
                widget.getDisplay(), new ByteArrayInputStream(Models.resource("docs/" + path))));
      }
      style.data = images.get(path);
      style.metrics = metrics(images.get(path));
      return true;
    } catch (InputException missing) {
      return false;
    }
  }

  private GlyphMetrics metrics(Image image) {
    Rectangle size = image.getBounds();
    int room =
        Math.max(
            100,
            widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin() - 4);
    double scale =
        Math.min(1, Math.min((double) room / size.width, (double) MOST_HEIGHT / size.height));
    return new GlyphMetrics((int) (scale * size.height), 0, (int) (scale * size.width));
  }

  private void fit() {
    for (StyleRange style : widget.getStyleRanges()) {
      if (style.data instanceof Image image) {
        style.metrics = metrics(image);
        widget.setStyleRange(style);
      }
    }
  }

  private void paint(PaintObjectEvent event) {
    if (event.style.data instanceof Image image) {
      GlyphMetrics place = event.style.metrics;
      Rectangle size = image.getBounds();
      event.gc.setInterpolation(SWT.HIGH);
      event.gc.drawImage(
          image,
          0,
          0,
          size.width,
          size.height,
          event.x,
          event.y + event.ascent - place.ascent,
          place.width,
          place.ascent);
    }
  }
}
