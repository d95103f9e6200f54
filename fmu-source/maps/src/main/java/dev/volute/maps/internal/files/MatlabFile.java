package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.maps.internal.words.MapKind;
import dev.volute.model.VoluteException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads a MAT-file of version 5 to 7. */
final class MatlabFile {
  private static final int HEADER = 128;
  private static final int COMPRESSED = 15;
  private static final int DEEPEST = 8;

  private static final String OBJECT_ADVICE =
      "it holds a MATLAB object, such as a table, which only MATLAB can read. Save it with writetable, or save table2struct(T, 'ToScalar', true).";

  private final MatlabVariables variables = new MatlabVariables();
  private final List<String> leftOut = new ArrayList<>();

  private MatlabFile() {}

  /** The header starts with the program's name, and ends with a mark of the byte order. */
  static boolean recognises(byte[] bytes) {
    return bytes.length >= HEADER
        && new String(bytes, 0, HEADER, UTF_8).startsWith("MATLAB ")
        && Set.of("IM", "MI").contains(new String(bytes, HEADER - 2, 2, UTF_8));
  }

  static List<Sheet> sheets(byte[] bytes, MapKind kind) {

    boolean holdsObject = false;
    try {
      holdsObject = unpackedText(bytes).contains("MCOS");
      try (MatFile file = Mat5.newReader(Sources.wrap(bytes)).readMat()) {
        MatlabFile reader = new MatlabFile();
        file.getEntries().forEach(entry -> reader.add("", entry.getName(), entry.getValue(), 0));
        if (holdsObject && !reader.variables.hasArrays()) {
          throw new VoluteException(OBJECT_ADVICE);
        }
        return reader.variables.sheets(kind, reader.leftOut);
      }
    } catch (VoluteException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The library believes the sizes that a damaged file states.
      throw new VoluteException(
          holdsObject
              ? OBJECT_ADVICE
              : "the MAT-file is damaged. Save it again with save(name, '-v7').",
          e);
    }
  }

  /** Returns all elements, a character for each byte, unless they are too large. */
  private static String unpackedText(byte[] bytes) throws IOException {
    ByteBuffer file =
        ByteBuffer.wrap(bytes)
            .order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (file.position(HEADER); file.remaining() >= 8; ) {
      int type = file.getInt();
      int size = file.getInt();
      if (size < 0 || size > file.remaining()) {
        throw new IOException("an element is cut short");
      } else if (type == COMPRESSED) {
        try (InputStream in =
            new InflaterInputStream(new ByteArrayInputStream(bytes, file.position(), size))) {
          text.append(
              new String(in.readNBytes(Limits.MOST_BYTES + 1), StandardCharsets.ISO_8859_1));
          Limits.require(text.length() - bytes.length, Limits.MOST_BYTES, "bytes once unpacked");
        }
      }
      file.position(file.position() + size);
    }
    return text.toString();
  }

  private void add(String parent, String name, Array array, int depth) {
    variables.reserve(array instanceof Sparse ? 0 : array.getNumElements());
    String path = MatlabVariables.prefix(parent) + name;
    if (array instanceof Struct struct && depth < DEEPEST) {
      for (int i = 0; i < struct.getNumElements(); i++) {
        String element = struct.getNumElements() == 1 ? path : path + "(" + (i + 1) + ")";
        for (String field : struct.getFieldNames()) {
          add(element, field, struct.get(field, i), depth + 1);
        }
      }
    } else if (array instanceof Char text) {
      variables.addNote(parent, name, text.getNumRows() == 1 ? text.getString() : "");
    } else if (array instanceof Matrix matrix
        && matrix.getNumDimensions() == 2
        && !matrix.isComplex()
        && !(matrix instanceof Sparse)) {
      variables.add(
          parent,
          new MatlabVariables.Matrix(
              name,
              matrix.getNumRows(),
              IntStream.range(0, matrix.getNumElements()).mapToDouble(matrix::getDouble).toArray(),
              ""));
    } else {
      leftOut.add(path + ", which is no full, real vector or matrix");
    }
  }
}
