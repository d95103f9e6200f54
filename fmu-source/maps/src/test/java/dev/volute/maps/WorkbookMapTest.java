package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.volute.maps.internal.files.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookMapTest {
  private static final String WHOLE = "Title\n\nN,Wc,PR,eta\n" + Sample.rows("%s,%s,%s,%s\n");

  @TempDir Path folder;

  /** Takes each sheet's name and then its cells as CSV. */
  private Path save(boolean xlsx, String... sheets) throws IOException {
    Path file = folder.resolve("map.book");
    try (Workbook book = WorkbookFactory.create(xlsx);
        OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < sheets.length; i += 2) {
        var sheet = book.createSheet(sheets[i]);
        sheets[i + 1]
            .lines()
            .forEach(
                line -> {
                  var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                  for (String text : line.split(",", -1)) {
                    var cell = row.createCell(1 + row.getPhysicalNumberOfCells());
                    if (text.matches("[0-9.]+")) {
                      cell.setCellFormula(text + "*1");
                    } else {
                      cell.setCellValue(text);
                    }
                  }
                });
      }
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCompressorsSheetIsFoundAmongOthers(boolean xlsx) throws IOException {
    Sample.assertIsSample(
        MapReader.read(
            save(
                xlsx,
                "raw",
                "a,b,c,d\n1,2,3,4\n5,6,7,8",
                "Turbine",
                WHOLE.replace("1.25", "3"),
                "Map",
                WHOLE)));
  }

  @Test
  void twoMapsNeedTheSheetsName() throws IOException {
    Path file = save(true, "A", WHOLE.replace("1.25", "1.3"), "B", WHOLE);
    assertThatThrownBy(() -> MapReader.read(file))
        .hasMessageContainingAll("\"A\", \"B\"", "--sheet");
    assertThatThrownBy(() -> MapReader.read(file, Sample.sheet("C")))
        .hasMessageContaining("It has \"A\", \"B\"");
    Sample.assertIsSample(MapReader.read(file, Sample.sheet("b")).map());
  }

  @Test
  void ratioAndEfficiencyMayBeOnSeparateSheets() throws IOException {
    Sample.assertIsSample(
        MapReader.read(
            save(
                true,
                "eta",
                "flow,rpm,eta_tt\n" + Sample.rows("%2$s,%1$s,%4$s\n"),
                "pr",
                "flow,rpm,pr_tt\n" + Sample.rows("%2$s,%1$s,%3$s\n"))));
  }

  private Path changed(String cells, Consumer<Workbook> change) throws IOException {
    Path file = save(true, "Map", cells);
    try (Workbook book =
            WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
        OutputStream out = Files.newOutputStream(file)) {
      change.accept(book);
      book.write(out);
    }
    return file;
  }

  private Path formatted(String cells, int column, String format) throws IOException {
    return changed(
        cells,
        book -> {
          var style = book.createCellStyle();
          style.setDataFormat(book.createDataFormat().getFormat(format));
          book.getSheetAt(0).forEach(row -> row.getCell(column).setCellStyle(style));
        });
  }

  @Test
  void aCellsFormatShowsItsUnit() throws IOException {
    Sample.assertIsSample(
        MapReader.read(
            formatted(
                "N,W,PR,eta\n" + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 1, 1000, 1),
                2,
                "0.0\" g/s\"")));
    Sample.assertIsSample(
        MapReader.read(formatted("N,W,PR,eta\n" + Sample.rows("%s,%s,%s,%s\n"), 1, "0,\" krpm\"")));
    Path shares =
        formatted(
            "N [%],W,PR,eta\n" + Sample.rows(Locale.ROOT, "%s,%s,%s,%s\n", 1 / 120e3, 1, 1),
            1,
            "0%");
    Sample.assertIsSample(MapReader.read(shares, MapOptions.NONE.withDesignSpeed(120e3)).map());
  }

  @Test
  void aHiddenRowIsReadAndWarnedOf() throws IOException {
    MapReading reading =
        MapReader.read(
            changed(WHOLE, book -> book.getSheetAt(0).getRow(4).setZeroHeight(true)),
            MapOptions.NONE);
    Sample.assertIsSample(reading.map());
    assertThat(reading.warnings()).singleElement().asString().contains("5 are hidden");
  }

  /** Log4j speaks only once in a process, so this needs a new one. */
  @Test
  void readingPrintsNothing() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Read.java"),
            "class Read { public static void main(String[] a) { dev.volute.maps.MapReader.read(java.nio.file.Path.of(a[0])); } }");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                program.toString(),
                save(true, "Map", WHOLE).toString())
            .redirectErrorStream(true)
            .start();
    assertThat(process.inputReader().lines()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aFaultNamesItsCell() throws IOException {
    Path file = save(true, "Map", WHOLE.replace("1.22", "0"));
    assertThatThrownBy(() -> MapReader.read(file))
        .hasMessageContaining("sheet Map, cell D5: pressure ratio is 0");
  }

  @Test
  void aSwollenOrCutWorkbookIsRefused() throws IOException {
    Path file = save(true, "Map", WHOLE);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("damaged");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[Limits.MOST_BYTES + 1]);
    }
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("bytes once unpacked");
  }
}
