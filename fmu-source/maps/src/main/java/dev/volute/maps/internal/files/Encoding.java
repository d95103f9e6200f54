package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;

/** Turns a text file's bytes into text, whatever its encoding. */
public final class Encoding {
  /** The first is taken unless another gives more known words. */
  private static final List<String> CODE_PAGES =
      List.of("windows-1252", "GB18030", "Shift_JIS", "EUC-KR", "windows-1251");

  private static final int SAMPLE = 20_000;

  private Encoding() {}

  /** Without a byte order mark, UTF-16 shows in its zero bytes, and a code page in bad UTF-8. */
  public static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2
        && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (bytes.length >= 2
        && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, codePage(bytes));
      }
    }
    if (text.indexOf('\0') >= 0) {
      throw new VoluteException(
          "it is neither text, a workbook nor a MATLAB file. Save the table as CSV.");
    }
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  private static Charset codePage(byte[] bytes) {
    return CODE_PAGES.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .max(
            Comparator.comparingLong(
                page ->
                    Vocabulary.foreignWordsIn(
                        new String(bytes, 0, Math.min(bytes.length, SAMPLE), page))))
        .orElseThrow();
  }
}
