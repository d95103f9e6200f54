package dev.volute.maps.internal.files;

import dev.volute.maps.internal.files.MatlabTokens.Kind;
import dev.volute.maps.internal.files.MatlabTokens.Token;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a number, a range or an array in brackets, perhaps transposed, perhaps times a number. */
final class MatlabValue {
  private static final Token END = new Token(Kind.SYMBOL, "", false);

  private final List<Token> tokens;
  private final MatlabVariables variables;
  private int next;
  private boolean isPlain = true;

  private MatlabValue(List<Token> tokens, MatlabVariables variables) {
    this.tokens = tokens;
    this.variables = variables;
  }

  /** Returns nothing if the value would have to be worked out. */
  static Optional<MatlabVariables.Matrix> of(
      String name, List<Token> tokens, String unit, MatlabVariables variables) {
    MatlabValue reader = new MatlabValue(tokens, variables);
    List<double[]> rows = reader.take("[") ? reader.rows() : List.of(reader.range().toArray());
    boolean isTransposed = reader.take("'");
    double factor = reader.take("*") ? reader.number() : reader.take("/") ? 1 / reader.number() : 1;
    // Without brackets, a factor or a quote would belong to the end of a range alone.
    boolean isOpenRange = rows.size() == 1 && rows.get(0).length > 1 && !tokens.get(0).is("[");
    if (!reader.isPlain
        || reader.next < tokens.size()
        || (isOpenRange && (isTransposed || factor != 1))) {
      return Optional.empty();
    }
    int width = rows.isEmpty() ? 0 : rows.get(0).length;
    if (rows.stream().anyMatch(row -> row.length != width)) {
      throw new VoluteException("the rows of " + name + " differ in length. Correct them.");
    }
    double[] values = new double[rows.size() * width];
    Arrays.setAll(
        values,
        i ->
            factor
                * (isTransposed
                    ? rows.get(i / width)[i % width]
                    : rows.get(i % rows.size())[i / rows.size()]));
    return Optional.of(
        new MatlabVariables.Matrix(name, isTransposed ? width : rows.size(), values, unit));
  }

  private List<double[]> rows() {
    List<double[]> rows = new ArrayList<>();
    while (isPlain && !take("]")) {
      DoubleStream.Builder row = DoubleStream.builder();
      while (isPlain && !peek(0).is("]") && !take(";")) {
        range().forEach(row);
        // "1 -2" is two numbers, but "1 - 2" and "1-2" are a difference.
        isPlain &=
            take(",")
                || peek(0).is(";")
                || peek(0).is("]")
                || (peek(0).followsSpace()
                    && (peek(0).kind() != Kind.SYMBOL || !peek(1).followsSpace()));
      }
      rows.add(row.build().toArray());
    }
    return rows.stream().filter(row -> row.length > 0).toList();
  }

  /** Reads a number, or a range such as 6e4:3e4:15e4. */
  private DoubleStream range() {
    double first = number();
    if (!take(":")) {
      return DoubleStream.of(first);
    }
    double second = number();
    boolean hasStep = take(":");
    double step = hasStep ? second : 1;
    double last = hasStep ? number() : second;
    int count = (int) Numbers.clamp((last - first) / step + 1 + 1e-9, 0, Limits.MOST_CELLS + 1.0);
    variables.reserve(count);
    return IntStream.range(0, count).mapToDouble(i -> first + i * step);
  }

  private double number() {
    variables.reserve(1);
    double sign = !take("+") && take("-") ? -1 : 1;
    Token token = peek(0);
    next++;
    isPlain &=
        token.kind() == Kind.NUMBER
            || (token.kind() == Kind.NAME && token.text().equalsIgnoreCase("NaN"));
    return token.kind() == Kind.NUMBER
        ? sign * NumberText.DECIMAL_POINT.parse(token.text())
        : Double.NaN;
  }

  private Token peek(int ahead) {
    return next + ahead < tokens.size() ? tokens.get(next + ahead) : END;
  }

  private boolean take(String symbol) {
    boolean isNext = peek(0).is(symbol);
    next += isNext ? 1 : 0;
    return isNext;
  }
}
