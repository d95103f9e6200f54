package dev.volute.maps.internal.charts;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Checks the picture of a chart. The page's picture.js has the same limits. */
public final class PictureFile {
  public static final int MOST_BYTES = 10_000_000;

  private static final long MOST_PIXELS = 40_000_000;
  private static final int LEAST_SIDE = 100;
  private static final Pattern URL =
      Pattern.compile("data:image/(png|jpeg);base64,[A-Za-z0-9+/=]++");

  private PictureFile() {}

  /** Returns a sound PNG or JPEG file as a data URL. */
  public static String urlOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    String format =
        start.equals("\u0089PNG") ? "png" : start.startsWith("\u00ff\u00d8") ? "jpeg" : "";
    if (format.isEmpty()) {
      throw new VoluteException(
          "it is no PNG or JPEG picture. Save the chart as one, or take a screenshot of it.");
    } else if (bytes.length > MOST_BYTES) {
      throw new VoluteException(
          "the picture is over 10 MB. Crop it to the chart, or save it smaller.");
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try {
      reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
      requireWhole(reader);
    } catch (IOException e) {
      throw new VoluteException(
          "the picture is damaged or cut short. Save it again as PNG or JPEG.", e);
    } finally {
      reader.dispose();
    }
    return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  /** A page must never be made to load anything but the picture itself. */
  static void requireUrl(String url) {
    if (!URL.matcher(url).matches()) {
      throw new VoluteException(
          "picture.url is damaged: it must hold a PNG or JPEG file, in base 64.");
    }
  }

  private static void requireWhole(ImageReader reader) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if ((long) width * height > MOST_PIXELS || Math.min(width, height) < LEAST_SIDE) {
      throw new VoluteException(
          Numbers.format(
              "the picture has %d by %d pixels, but needs at least %d a side, and at most 40 million. Save it at another size.",
              width, height, LEAST_SIDE));
    }
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageReadParam thinned = reader.getDefaultReadParam();
    thinned.setSourceSubsampling(8, 1, 0, 0);
    // Raw samples do for any colour space that a JPEG may have.
    if (reader.canReadRaster()) {
      reader.readRaster(0, thinned);
    } else {
      reader.read(0, thinned);
    }
    if (warnings.stream()
        .anyMatch(warning -> warning.toLowerCase(Locale.ROOT).contains("premature end"))) {
      throw new IOException(warnings.toString());
    }
  }
}
