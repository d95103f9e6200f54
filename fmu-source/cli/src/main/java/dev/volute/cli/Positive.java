package dev.volute.cli;

import picocli.CommandLine;

/** Reads an option's value, which must be a number above zero. */
final class Positive implements CommandLine.ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    double value;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(value > 0 && Double.isFinite(value))) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number above zero");
    }
    return value;
  }
}
