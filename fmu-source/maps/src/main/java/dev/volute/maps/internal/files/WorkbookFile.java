package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.UnitText;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;

/** Reads xlsx and xls through Apache POI. A formula counts as its last calculated value. */
final class WorkbookFile {
  /** POI logs what it mends in a file. The reference keeps the logger, and so its level, alive. */
  private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

  static {
    if (POI_LOG.getLevel() == null) {
      POI_LOG.setLevel(Level.OFF);
    }
  }

  private long cells;

  private WorkbookFile() {}

  static List<Sheet> sheets(byte[] bytes, int mostRows) {
    try {
      requireModestSize(bytes, mostRows);
      try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
        return StreamSupport.stream(workbook.spliterator(), false)
            .map(new WorkbookFile()::sheet)
            .toList();
      }
    } catch (VoluteException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw new VoluteException("the workbook has a password. Save it without one.", e);
    } catch (OutOfMemoryError e) {
      throw new VoluteException(
          "the workbook is too large for the memory. Save the table alone, as CSV.", e);
    } catch (IOException | RuntimeException e) {
      throw new VoluteException(
          "the workbook is damaged, or is neither xlsx nor xls. Save it again as xlsx or CSV.", e);
    }
  }

  /** The sizes that a zip file states may be false, so its entries are counted as they unpack. */
  private static void requireModestSize(byte[] bytes, int mostRows) throws IOException {
    if (bytes[0] == 'P') {
      try (ZipArchiveInputStream zip =
          new ZipArchiveInputStream(new ByteArrayInputStream(bytes), UTF_8.name(), true, true)) {
        long count = 0;
        long rows = 0;
        long cells = 0;
        for (ZipEntry next = zip.getNextEntry(); next != null; next = zip.getNextEntry()) {
          byte[] entry = zip.readNBytes(Limits.MOST_BYTES + 1);
          count += entry.length;
          Limits.require(count, Limits.MOST_BYTES, "bytes once unpacked");
          String xml = new String(entry, StandardCharsets.ISO_8859_1);
          // A workbook may have a document of another kind embedded in it.
          if (!next.getName().contains("embeddings/")) {
            ForeignFormats.refuseZipEntry(next.getName() + StringUtils.left(xml, 1000));
          }
          rows += StringUtils.countMatches(xml, "</v></c></row>");
          cells += StringUtils.countMatches(xml, "</v>");
          Limits.require(rows, mostRows, "rows of numbers");
          Limits.require(cells, Limits.MOST_CELLS, "cells");
        }
      }
    }
  }

  private Sheet sheet(org.apache.poi.ss.usermodel.Sheet sheet) {
    List<List<String>> texts = new ArrayList<>();
    sheet.forEach(
        row -> {
          cells += Math.max(0, row.getLastCellNum());
          Limits.require(cells, Limits.MOST_CELLS, "cells");
          texts.add(
              IntStream.range(0, row.getLastCellNum())
                  .mapToObj(column -> text(row.getCell(column)))
                  .toList());
        });
    // Numbers that were pasted as text may have decimal commas.
    NumberText style = NumberText.of(texts.stream().flatMap(List::stream).toList());
    String name = sheet.getSheetName();
    List<Row> rows = new ArrayList<>();
    Iterator<List<String>> nextTexts = texts.iterator();
    sheet.forEach(
        row -> {
          List<String> text = nextTexts.next();
          int number = row.getRowNum() + 1;
          rows.add(
              Row.of(
                  number,
                  text,
                  IntStream.range(0, text.size())
                      .mapToObj(
                          column ->
                              typeOf(row.getCell(column)) == CellType.NUMERIC
                                  ? row.getCell(column).getNumericCellValue()
                                  : style.parse(text.get(column)))
                      .toList(),
                  column ->
                      "sheet "
                          + name
                          + ", cell "
                          + CellReference.convertNumToColString(column)
                          + number));
        });
    Set<Integer> hidden =
        StreamSupport.stream(sheet.spliterator(), false)
            .filter(row -> row.getZeroHeight())
            .map(row -> row.getRowNum() + 1)
            .collect(Collectors.toSet());
    return new Sheet(name, rows, List.of(), hidden);
  }

  private static String text(@Nullable Cell cell) {
    return cell == null
        ? ""
        : switch (typeOf(cell)) {
          case NUMERIC -> Numbers.exact(cell.getNumericCellValue()) + unitInFormat(cell);
          case STRING ->
              cell.getStringCellValue()
                  .strip()
                  .lines()
                  .map(String::strip)
                  .collect(Collectors.joining(" "));
          case FORMULA -> "a formula with no saved value: open the workbook, and save it";
          case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
          case ERROR -> "#ERROR";
          default -> "";
        };
  }

  /** Returns the unit that a format such as 0.0" kg/s" shows, after a space, or an empty text. */
  private static String unitInFormat(Cell cell) {
    String format =
        StringUtils.substringBefore(
            Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""), ';');
    int start = StringUtils.indexOfAny(format, '"', '\\');
    // A comma after the digits shows the number in thousands, so the unit is not the value's.
    if (start < 1 || format.charAt(start - 1) == ',') {
      return "";
    }
    String unit = StringUtils.replaceChars(format.substring(start), "\"\\", "").strip();
    return Spelling.hasLetter(unit)
            && (Unit.isKnown(unit) || Unit.isGauge(unit) || UnitText.isQuotient(unit))
        ? " " + unit
        : "";
  }

  private static CellType typeOf(@Nullable Cell cell) {
    if (cell instanceof XSSFCell xml
        && xml.getCellType() == CellType.FORMULA
        && xml.getCachedFormulaResultType() == CellType.NUMERIC
        && Objects.requireNonNullElse(xml.getRawValue(), "").isEmpty()) {
      return CellType.FORMULA;
    }
    return cell == null
        ? CellType.BLANK
        : cell.getCellType() == CellType.FORMULA
            ? cell.getCachedFormulaResultType()
            : cell.getCellType();
  }
}
