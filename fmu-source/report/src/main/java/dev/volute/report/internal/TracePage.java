package dev.volute.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.maps.internal.charts.PictureFile;
import dev.volute.maps.internal.words.Unit;
import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The page on which a user traces the picture of a map. */
public final class TracePage {
  private static final Pattern IMPORT = Pattern.compile("from \"#(trace/\\w+\\.js)\"");

  private TracePage() {}

  /** Returns a page that asks for a picture. */
  public static String empty() {
    return html("null");
  }

  /** Returns a page with a picture inside. */
  public static String of(Path picture) {
    try (InputStream in = Files.newInputStream(picture)) {
      String url = PictureFile.urlOf(in.readNBytes(PictureFile.MOST_BYTES + 1));
      return html(
          PageFiles.json(
              new TreeMap<>(Map.of("name", String.valueOf(picture.getFileName()), "url", url))));
    } catch (IOException e) {
      throw VoluteException.cannot("read", picture, e);
    } catch (VoluteException e) {
      throw e.in(picture);
    }
  }

  private static String html(String given) {
    Map<String, String> modules = new TreeMap<>();
    addWithImports("trace/main.js", modules);
    return PageFiles.fill(
        "trace/page.html.mustache",
        Map.of(
            "given", given,
            "style", PageFiles.text("trace/page.css"),
            "d3", "/*\n" + PageFiles.text("d3/LICENSE") + "*/\n" + PageFiles.text("d3/d3.min.js"),
            "modules", PageFiles.json(Map.of("imports", modules)),
            "flowUnits", Unit.FLOW.stream().map(Unit::name).toList(),
            "speedUnits", List.of("rpm", "krpm", "m/s", "ft/s", "rpm/sqrt(K)")));
  }

  /** The page's import map holds each module as a data URL, so that no bundler is needed. */
  private static void addWithImports(String module, Map<String, String> modules) {
    String source = PageFiles.text(module);
    if (modules.put(
            "#" + module,
            "data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(source.getBytes(UTF_8)))
        == null) {
      IMPORT.matcher(source).results().forEach(found -> addWithImports(found.group(1), modules));
    }
  }
}
