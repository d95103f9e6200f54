package dev.volute.maps.internal.files;

import dev.volute.maps.internal.units.Unit;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the plain assignments of a MATLAB script. It never runs one. */
final class MatlabScript {
  private static final String NAME = "([A-Za-z]\\w{0,62}+(?:\\.[A-Za-z]\\w{0,62}+){0,8}+)";
  private static final Pattern ARRAY_START =
      Pattern.compile("(?m)^[ \\t]*+" + NAME + "[ \\t]*+=[ \\t]*+\\[[\\s.]*+[-\\d.%N]");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?s)" + NAME + "\\s*+(\\([^=]*+)?=\\s*+(.*)");

  /** A number or an array in brackets, perhaps transposed, and perhaps times a number. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?s)(?:\\[([^\\[\\]]*+)\\](\\.?')?|([-+\\d.eE]++))(?:\\s*+\\.?([*/])\\s*+([\\d.eE+-]++))?");

  private static final Pattern TEXT = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");

  private final MatlabVariables variables = new MatlabVariables();
  private final List<String> leftOut = new ArrayList<>();

  private MatlabScript() {}

  static boolean recognises(String text) {
    return text.indexOf('=') >= 0 && text.indexOf('[') >= 0 && ARRAY_START.matcher(text).find();
  }

  static List<Sheet> sheets(String text) {
    MatlabScript script = new MatlabScript();
    StringBuilder statement = new StringBuilder();
    StringBuilder comments = new StringBuilder();
    int number = 0;
    int first = 1;
    int depth = 0;
    boolean inBlockComment = false;
    for (String line : text.lines().toList()) {
      number++;
      inBlockComment = line.strip().equals("%{") || (inBlockComment && !line.strip().equals("%}"));
      int codeEnd = inBlockComment ? 0 : codeEnd(line);
      String code = line.substring(0, codeEnd);
      if (code.isBlank() && statement.isEmpty()) {
        script.variables.addNote("", "comment", line.replaceFirst("^[\\s%#]+", ""));
        continue;
      }
      first = statement.isEmpty() ? number : first;
      comments.append(line.substring(codeEnd)).append(' ');
      for (int i = 0; i < code.length(); i++) {
        char letter = code.charAt(i);
        depth += letter == '[' || letter == '{' ? 1 : letter == ']' || letter == '}' ? -1 : 0;
        if (letter == ';' && depth == 0) {
          script.read(statement, first, comments.toString());
        } else {
          statement.append(letter);
        }
      }
      if (line.startsWith("...", codeEnd)) {
        statement.append(' ');
      } else if (depth > 0) {
        statement.append(';');
      } else {
        script.read(statement, first, comments.toString());
        comments.setLength(0);
      }
    }
    script.read(statement, first, comments.toString());
    return script.variables.sheets(script.leftOut);
  }

  private static int codeEnd(String line) {
    return Stream.of("%", "#", "...")
        .mapToInt(line::indexOf)
        .filter(at -> at >= 0)
        .min()
        .orElse(line.length());
  }

  /** Takes a statement out of its builder. */
  private void read(StringBuilder builder, int line, String comment) {
    String statement = builder.toString().strip();
    builder.setLength(0);
    Matcher assignment = ASSIGNMENT.matcher(statement);
    if (!assignment.matches()) {
      if (!statement.isEmpty()) {
        leftOut.add("line " + line + ", which is no assignment");
      }
      return;
    }
    String path = assignment.group(1);
    String struct = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    String name = path.substring(path.lastIndexOf('.') + 1);
    Matcher text = TEXT.matcher(assignment.group(3));
    Matcher value = VALUE.matcher(assignment.group(3));
    if (assignment.group(2) == null && text.matches()) {
      variables.addNote(struct, name, Objects.requireNonNullElse(text.group(1), text.group(2)));
    } else if (assignment.group(2) == null && value.matches()) {
      variables.add(struct, matrix(name, value, unitIn(comment), line));
    } else if (new Label(name, "").isKnown() || Vocabulary.mentions(name, "reference")) {
      throw new VoluteException(
          "line "
              + line
              + ": "
              + path
              + " is worked out, but Volute only reads a script and never runs it. Run it in MATLAB, and save the variables with save(name, '-v7').");
    } else {
      leftOut.add("line " + line + ", which works out " + path);
    }
  }

  private MatlabVariables.Matrix matrix(String name, Matcher value, String unit, int line) {
    List<double[]> rows =
        Stream.of(Objects.requireNonNullElse(value.group(1), value.group(3)).split(";", -1))
            .filter(row -> !row.isBlank())
            .map(
                row ->
                    Pattern.compile("[\\s,]+")
                        .splitAsStream(row.strip())
                        .flatMapToDouble(word -> numbers(word, name, line))
                        .toArray())
            .toList();
    int width = rows.isEmpty() ? 0 : rows.get(0).length;
    if (rows.stream().anyMatch(row -> row.length != width)) {
      throw new VoluteException(
          "line " + line + ": the rows of " + name + " differ in length. Correct them.");
    }
    double number = value.group(5) == null ? 1 : numbers(value.group(5), name, line).sum();
    double factor = "/".equals(value.group(4)) ? 1 / number : number;
    boolean isTransposed = value.group(2) != null;
    double[] values = new double[rows.size() * width];
    Arrays.setAll(
        values,
        i ->
            factor
                * (isTransposed
                    ? rows.get(i / width)[i % width]
                    : rows.get(i % rows.size())[i / rows.size()]));
    return new MatlabVariables.Matrix(name, isTransposed ? width : rows.size(), values, unit);
  }

  /** Reads a number, NaN, or a range such as 6e4:3e4:15e4. */
  private DoubleStream numbers(String word, String name, int line) {
    variables.reserve(1);
    if (word.equalsIgnoreCase("NaN")) {
      return DoubleStream.of(Double.NaN);
    }
    double[] parts =
        Stream.of(word.split(":", -1)).mapToDouble(NumberText.DECIMAL_POINT::parse).toArray();
    if (parts.length > 3 || Arrays.stream(parts).anyMatch(Double::isNaN)) {
      throw new VoluteException(
          "line "
              + line
              + ": "
              + name
              + " holds "
              + Spelling.quote(word)
              + ", which is not a number. Correct it.");
    }
    double step = parts.length == 3 ? parts[1] : 1;
    int count =
        (int)
            Math.min(
                Limits.MOST_CELLS + 1.0,
                Math.max(0, (parts[parts.length - 1] - parts[0]) / step + 1 + 1e-9));
    variables.reserve(Math.max(0, count - 1));
    return IntStream.range(0, count).mapToDouble(i -> parts[0] + i * step);
  }

  /**
   * A comment's word is a unit if it is in brackets, has a slash, or is a known one of some length.
   */
  private static String unitIn(String comment) {
    return Pattern.compile("[\\s,;%#]+")
        .splitAsStream(comment)
        .filter(
            word ->
                word.matches("\\[.+\\]|\\(?\\p{L}+\\d?/\\p{L}+\\)?")
                    || ((word.length() > 2 || word.equals("K")) && Unit.isKnown(word))
                    || word.equals("mm"))
        .map(word -> word.replaceAll("^[\\[(]|[\\])]$", ""))
        .findFirst()
        .orElse("");
  }
}
