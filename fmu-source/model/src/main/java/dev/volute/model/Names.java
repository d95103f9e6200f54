package dev.volute.model;

/**
 * Makes a C identifier of a file's name.
 *
 * @deprecated Public by accident. {@link ParameterSet#name} gives the name of a fitted set.
 */
@Deprecated
public final class Names {
  private Names() {}

  public static String ofFile(String fileName) {
    return dev.volute.model.internal.Names.ofFile(fileName);
  }
}
