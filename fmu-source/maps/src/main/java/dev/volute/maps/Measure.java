package dev.volute.maps;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a map or of a trace can hold. */
public enum Measure {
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

  Measure(String word, String stems, String qualifiers) {
    this.word = word;
    String any = "(?:" + qualifiers + "|comp(?:ressor)?){0,5}?";
    name = Pattern.compile(any + "(?:" + stems + ")" + any);
  }

  /** Matches the start of a squeezed name. */
  Pattern namePattern() {
    return name;
  }

  /** Returns the word that stands for it in options, as in --flow-unit. */
  String word() {
    return word;
  }

  List<Unit> units() {
    return switch (this) {
      case SPEED -> Unit.SPEED;
      case FLOW -> Unit.FLOW;
      case RATIO -> List.of();
      case EFFICIENCY -> Unit.SHARE;
      case INLET_TEMPERATURE, OUTLET_TEMPERATURE -> Unit.TEMPERATURE;
      case INLET_PRESSURE, OUTLET_PRESSURE -> Unit.PRESSURE;
      case TIME -> Unit.TIME;
    };
  }

  @Override
  public String toString() {
    return this == RATIO ? "pressure ratio" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
