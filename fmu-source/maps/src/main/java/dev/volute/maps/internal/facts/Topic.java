package dev.volute.maps.internal.facts;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.words.Meaning;

/**
 * A question about a map whose answer changes its numbers.
 *
 * @param remedy how the user can answer it
 */
record Topic(String what, String remedy) {
  static final Topic POLYTROPIC =
      new Topic("whether the efficiency is polytropic", "--polytropic yes or --polytropic no");
  static final Topic GAUGE =
      new Topic(
          "whether the pressures are gauge pressures",
          "--pressure-unit if they are absolute, or else add the ambient pressure to them");

  static final Topic GAS = new Topic("the gas", "--map-gas");

  static Topic corrected(Measure measure) {
    return new Topic(
        "whether the " + (measure == Measure.RATIO ? "head" : measure) + " is corrected",
        "--corrected yes or --corrected no");
  }

  static Topic unit(Meaning meaning) {
    return meaning == Meaning.HEAD
        ? new Topic("the unit of the head", "it in the heading")
        : new Topic(
            "the unit of the " + meaning.measure(),
            "--" + Meaning.optionWord(meaning.measure()) + "-unit");
  }
}
