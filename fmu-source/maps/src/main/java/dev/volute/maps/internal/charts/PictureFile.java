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
import java.util.Map;
import java.util.Optional;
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
      Pattern.compile("data:image/(png|jpeg|gif|bmp|webp|avif|svg\\+xml);base64,[A-Za-z0-9+/=]++");

  /** How the files of each format begin. */
  private static final Map<String, String> STARTS =
      Map.of(
          "png",
          "\u0089PNG",
          "jpeg",
          "\u00ff\u00d8",
          "gif",
          "GIF8",
          "bmp",
          "BM.{4}\0{4}",
          "webp",
          "RIFF.{4}WEBP",
          "avif",
          ".{4}ftyp.{0,40}avi[fs]",
          "svg+xml",
          ".{0,3}\\s*<(?!!DOCTYPE html|html).*<svg|.{0,3}\\s*<svg");

  private PictureFile() {}

  /** Tells a picture's format by its content. */
  public static Optional<String> formatOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 1000), StandardCharsets.ISO_8859_1);
    return STARTS.keySet().stream()
        .filter(format -> start.matches("(?s)(" + STARTS.get(format) + ").*"))
        .findAny();
  }

  /**
   * Returns a picture as a data URL. The formats that Java cannot check are left to the browser.
   */
  public static String urlOf(byte[] bytes) {
    String format =
        formatOf(bytes)
            .orElseThrow(
                () ->
                    new VoluteException(
                        "it is no picture that a browser shows, such as PNG, JPEG, GIF, WebP or AVIF. Save the chart as one, or take a screenshot of it."));
    if (bytes.length > MOST_BYTES) {
      throw new VoluteException(
          "the picture is over 10 MB. Crop it to the chart, or save it smaller.");
    }
    ImageIO.getImageReadersByFormatName(format)
        .forEachRemaining(
            reader -> {
              try {
                reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
                requireWhole(reader);
              } catch (IOException e) {
                throw new VoluteException("the picture is damaged or cut short. Save it again.", e);
              } finally {
                reader.dispose();
              }
            });
    return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  /** A page must never be made to load anything but the picture itself. */
  static void requireUrl(String url) {
    if (!URL.matcher(url).matches()) {
      throw new VoluteException("picture.url is damaged: it must hold a picture, in base 64.");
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
