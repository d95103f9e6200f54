package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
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
        while (zip.getNextEntry() != null) {
          byte[] entry = zip.readNBytes(Limits.MOST_BYTES + 1);
          count += entry.length;
          Limits.require(count, Limits.MOST_BYTES, "bytes once unpacked");
          String xml = new String(entry, StandardCharsets.ISO_8859_1);
          rows += occurrences(xml, "</v></c></row>");
          cells += occurrences(xml, "</v>");
          Limits.require(rows, mostRows, "rows of numbers");
          Limits.require(cells, Limits.MOST_CELLS, "cells");
        }
      }
    }
  }

  private static long occurrences(String text, String part) {
    long count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
      count++;
    }
    return count;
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
    return new Sheet(name, rows, List.of());
  }

  private static String text(@Nullable Cell cell) {
    return cell == null
        ? ""
        : switch (typeOf(cell)) {
          case NUMERIC -> Numbers.exact(cell.getNumericCellValue());
          case STRING -> cell.getStringCellValue().strip().replaceAll("\\s*\\R\\s*", " ");
          case FORMULA -> "a formula with no saved value: open the workbook, and save it";
          case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
          case ERROR -> "#ERROR";
          default -> "";
        };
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
