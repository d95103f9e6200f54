package dev.volute.maps.internal.words;

/** Which machine's map is looked for in a file. */
public enum MapKind {
  COMPRESSOR,
  TURBINE;

  public MapKind other() {
    return this == TURBINE ? COMPRESSOR : TURBINE;
  }

  /** Tells whether a text names this machine, and not the other. */
  public boolean isAloneIn(String text) {
    return isNamedIn(text) && !other().isNamedIn(text);
  }

  public boolean isNamedIn(String text) {
    return Vocabulary.mentions(text, this == TURBINE ? "turbine" : "compressor");
  }
}
