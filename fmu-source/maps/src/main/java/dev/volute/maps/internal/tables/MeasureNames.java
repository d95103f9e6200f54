package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import java.util.regex.Pattern;

/** The names that files and options give to each {@link Measure}. */
public enum MeasureNames {
  SPEED(
      "speed",
      "n|nt|ntc|(shaft|rotor|rotational|turbo|tc|tip)?speed|spd|drehzahl|omega|u2?|(?=k?rpm)",
      "corr(ected)?|cor|c|red(uced)?|r|ref|korr|std|act(ual)?|rel(ative)?"),
  FLOW(
      "flow",
      "w|m|mdot|mass|mf[rp]?|(m|mass|air|vol|volume|volumetric)?flow(rate)?|massenstrom|volumenstrom|q|v|vdot|(?=kgs|lbmin|cfm)",
      "corr(ected)?|cor|c|red(uced)?|r|ref|korr|std|act(ual)?|air|inlet|dot"),
  RATIO(
      "ratio",
      "[ct]?pr|pi|π|rp|(p|press(ure)?|compression)?ratio|p0?2[ct]?p0?1[ct]?|poutpin|druckverhaltnis",
      "c|v|tt|ts|tot(al)?|to|static"),
  EFFICIENCY(
      "efficiency",
      "eta|η|eff|effi|effic|efficiency|wirkungsgrad",
      "c|v|tt|ts|tot(al)?|to|static|s|is|isen(tropic)?|ad(iabatic)?"),
  INLET_TEMPERATURE(
      "temperature", "t(emp|emperature)?t?(in|inlet|0?1)|inlettemp(erature)?", "t|tot(al)?"),
  INLET_PRESSURE("pressure", "p(ress|ressure)?t?(in|inlet|0?1)|inletpress(ure)?", "t|tot(al)?|abs"),
  OUTLET_TEMPERATURE(
      "temperature", "t(emp|emperature)?t?(out|outlet|0?2)|outlettemp(erature)?", "t|tot(al)?"),
  OUTLET_PRESSURE(
      "pressure", "p(ress|ressure)?t?(out|outlet|0?2)|(outlet)?pressure|p", "t|tot(al)?|abs"),
  TIME("time", "t|time|zeit", "stamp");

  private final String word;
  private final Pattern name;

  MeasureNames(String word, String stems, String qualifiers) {
    this.word = word;
    String any = "(?:" + qualifiers + "|comp(?:ressor)?){0,5}?";
    name = Pattern.compile(any + "(?:" + stems + ")" + any);
  }

  /** Matches the start of a squeezed name. */
  static Pattern pattern(Measure measure) {
    return valueOf(measure.name()).name;
  }

  /** Returns the word that stands for a measure in options, as in --flow-unit. */
  public static String word(Measure measure) {
    return valueOf(measure.name()).word;
  }
}
