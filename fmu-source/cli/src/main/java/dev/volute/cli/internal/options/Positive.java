package dev.volute.cli.internal.options;

import picocli.CommandLine;

/** Reads an option's value, which must be a number above zero. */
public final class Positive implements CommandLine.ITypeConverter<Double> {
  public static boolean isValid(String text) {
    try {
      double value = Double.parseDouble(text);
      return value > 0 && Double.isFinite(value);
    } catch (NumberFormatException e) {
      return false;
    }
  }

  @Override
  public Double convert(String text) {
    if (!isValid(text)) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number above zero");
    }
    return Double.valueOf(text);
  }
}
