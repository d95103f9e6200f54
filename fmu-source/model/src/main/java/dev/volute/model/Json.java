package dev.volute.model;

/**
 * Writes JSON.
 *
 * @deprecated Public by accident. Use {@link ParameterFile#toJson}, or a JSON library.
 */
@Deprecated
public final class Json {
  private Json() {}

  public static String write(Object value) {
    return dev.volute.model.internal.Json.write(value);
  }
}
