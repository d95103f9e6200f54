package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file has the marks that its format's own description gives, and little else. */
class ForeignFormatsTest {
  @TempDir Path folder;

  static Stream<Arguments> files() throws IOException {
    return Stream.of(
        Arguments.of("HDF5", "\u0089HDF\r\n\u001a\n\0\0".getBytes(StandardCharsets.ISO_8859_1)),
        Arguments.of(
            "version 4",
            ByteBuffer.allocate(30)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0)
                .putInt(1)
                .putInt(1)
                .putInt(0)
                .putInt(2)
                .put((byte) 'N')
                .array()),
        Arguments.of(
            "Octave's text",
            bytes(
                "# Created by Octave\n# name: N\n# type: matrix\n1 2\n# name: W\n# type: matrix\n1 2\n")),
        Arguments.of("JSON", bytes("[\n {\"speed\": 60000}]")),
        Arguments.of(
            "Strict Open XML",
            zip(
                "xl/workbook.xml",
                "<workbook xmlns=\"http://purl.oclc.org/ooxml/spreadsheetml/main\"/>")),
        Arguments.of(
            "OpenDocument", zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet")),
        Arguments.of(
            "Transpose",
            bytes("N,6e4,6e4,9e4\nWc,0.1,0.2,0.3\nPR,1.3,1.2,1.5\neta,0.7,0.7,0.7\n")));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] zip(String name, String content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(bytes(content));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("files")
  void aValidFileIsNamedAndNeverCalledDamaged(String name, byte[] content) {
    assertThatThrownBy(() -> MapReader.read(Files.write(folder.resolve("map"), content)))
        .hasMessageContaining(name)
        .hasMessageNotContaining("damaged");
  }
}
