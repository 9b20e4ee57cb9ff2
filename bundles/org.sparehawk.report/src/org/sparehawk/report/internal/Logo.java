package org.sparehawk.report.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;

/** An operator's logo, with the size in points at which it is printed. */
public record Logo(byte[] image, boolean isPng, double width, double height) {
  private static final int MOST_BYTES = 5_000_000;
  private static final long MOST_PIXELS = 25_000_000;
  private static final double WIDEST = 170;
  private static final double TALLEST = 56;

  public static Logo read(Path file) throws InputException {
    Place place = Place.inFile(file.toString());
    try {
      if (Files.size(file) > MOST_BYTES || !Files.isRegularFile(file)) {
        throw new InputException(place, "a logo is a PNG or JPEG file of at most 5 MB");
      }
      byte[] bytes = Files.readAllBytes(file);
      ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !reader.getFormatName().matches("(?i)png|jpeg")) {
        throw new InputException(place, "a logo is a PNG or JPEG picture, and this is neither");
      }
      reader.setInput(in);
      int across = reader.getWidth(0);
      int down = reader.getHeight(0);
      if ((long) across * down > MOST_PIXELS) {
        throw new InputException(place, "a logo has at most 25 million pixels");
      }
      // BIRT would leave a damaged picture out in silence.
      reader.read(0);
      double scale = Math.min(WIDEST / across, TALLEST / down);
      return new Logo(
          bytes, reader.getFormatName().equalsIgnoreCase("png"), scale * across, scale * down);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
