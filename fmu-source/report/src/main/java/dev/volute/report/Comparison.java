package dev.volute.report;

import dev.volute.model.Basis;
import dev.volute.model.Characteristic;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.MapExtent;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.Region;
import dev.volute.model.Scales;
import dev.volute.model.SurgeOnset;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.model.internal.StartPoint;
import dev.volute.report.internal.Chart;
import dev.volute.report.internal.Chart.Style;
import dev.volute.report.internal.Page;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What changes when one compressor replaces another at the same operating points. */
public final class Comparison {
  private static final List<String> HEADER =
      List.of(
          "Point",
          "Flow kg/s",
          "Ratio",
          "Compressor",
          "Speed rpm",
          "eta",
          "T_out K",
          "Power kW",
          "Surge margin",
          "Choke margin",
          "Remark");
  private static final int NUMBER_COLUMNS = 6;

  private final List<ParameterSet> sets;
  private final List<Duty> duties;
  private final Gas gas;
  private final List<List<String>> table;

  /** What an engine asks of a compressor: a real flow in kg/s and a pressure ratio, at an inlet. */
  public record Duty(Inlet inlet, double flow, double pressureRatio) {
    public Duty {
      Require.finite("the flow", flow, "kg/s");
      Require.positive("the pressure ratio", pressureRatio, "");
    }
  }

  /** Compares them in the first one's own gas. */
  public Comparison(List<ParameterSet> sets, List<Duty> duties) {
    this(sets, duties, sets.isEmpty() ? Gas.AIR : sets.get(0).basis().gas());
  }

  public Comparison(List<ParameterSet> sets, List<Duty> duties, Gas gas) {
    this.gas = gas;
    Require.positive("the number of compressors", sets.size(), "");
    this.sets = List.copyOf(sets);
    this.duties = List.copyOf(duties);
    table = rows();
  }

  /** Returns points up the middle of a set's map. */
  public static List<Duty> middleOf(ParameterSet set, Inlet inlet) {
    return middleOf(set, inlet, set.basis().gas());
  }

  /** Likewise in any gas. */
  public static List<Duty> middleOf(ParameterSet set, Inlet inlet, Gas gas) {
    GasChange change = new GasChange(set.basis().gas(), gas);
    MapExtent map = set.basis().map();
    return Stream.of(-0.6, 0.0, 0.6)
        .map(
            share -> {
              Conditions point =
                  StartPoint.at(set, Numbers.between(map.middleSpeed(), map.maxSpeed(), share));
              return new Duty(
                  inlet,
                  Numbers.round(
                      set.compressor().in(point).steadyFlow()
                          * change.flow()
                          / inlet.flowCorrection(set.basis().reference()),
                      3),
                  Numbers.round(change.ratio(point.pressureRatio()), 3));
            })
        .toList();
  }

  /** Returns a header, and then a row for each point and compressor. */
  public List<List<String>> table() {
    return table;
  }

  private List<List<String>> rows() {
    List<Compressor> compressors = sets.stream().map(set -> set.compressor().withGas(gas)).toList();
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    for (int point = 0; point < duties.size(); point++) {
      Duty duty = duties.get(point);
      for (int i = 0; i < sets.size(); i++) {
        rows.add(
            Stream.concat(
                    Stream.of(
                        String.valueOf(point + 1),
                        Numbers.brief(duty.flow),
                        Numbers.brief(duty.pressureRatio),
                        name(i)),
                    outcome(compressors.get(i), duty).stream())
                .toList());
      }
    }
    return List.copyOf(rows);
  }

  public String html() {
    return page().toHtml();
  }

  /** Returns the page, for the command to add to. */
  public Page page() {
    Inlet reference = sets.get(0).basis().reference();
    Chart chart = MapCurves.newChart().xRange(0, Double.NaN);
    for (int i = 0; i < sets.size(); i++) {
      // Maps with other reference conditions are redrawn at the first one's.
      Inlet own = sets.get(i).basis().reference();
      MapCurves curves =
          new MapCurves(
              sets.get(i),
              new Scales(own.flowCorrection(reference), 1, 1, own.speedCorrection(reference)),
              gas);
      curves.addLines(chart, name(i), Chart.colour(i), Collections.max(curves.speeds()));
      chart.add(
          name(i),
          Style.DASHED,
          Chart.colour(i),
          curves.onsetLine(curves.speeds().get(0), sets.get(i).basis().map().maxSpeed()));
    }
    for (int i = 0; i < duties.size(); i++) {
      Duty duty = duties.get(i);
      chart.add(
          "Operating points",
          Style.DOTS,
          Chart.INK,
          List.<double[]>of(
              new double[] {duty.flow * duty.inlet.flowCorrection(reference), duty.pressureRatio}),
          String.valueOf(i + 1),
          0);
    }
    String reached =
        IntStream.range(0, sets.size())
            .mapToObj(
                i ->
                    name(i)
                        + " reaches "
                        + table.stream()
                            .skip(1)
                            .filter(
                                row ->
                                    row.get(3).equals(name(i))
                                        && !row.get(HEADER.size() - 1).startsWith("cannot"))
                            .count()
                        + " of "
                        + duties.size()
                        + " points.")
            .collect(Collectors.joining(" "));
    return new Page("Compressors compared", reached)
        .charts(
            "The maps",
            "Dashed lines are the surge lines, left of which a compressor surges.",
            chart)
        .table(
            "At the operating points",
            "The surge margin is the flow's distance from the surge flow at the same speed, as a share of the flow. The choke margin is its distance from the choke flow, as a share of the choke flow.",
            table);
  }

  /** Two fits of one map have the same name, and get their numbers too. */
  private String name(int index) {
    String name = sets.get(index).name();
    return sets.stream().filter(set -> set.name().equals(name)).count() > 1
        ? name + " (" + (index + 1) + ")"
        : name;
  }

  private static List<String> outcome(Compressor compressor, Duty duty) {
    MapExtent map = compressor.basis().map();
    OptionalDouble speed = compressor.speedFor(duty.inlet, duty.flow, duty.pressureRatio);
    if (speed.isEmpty()) {
      GasChange toOwn = new GasChange(compressor.gas(), compressor.basis().gas());
      double flow =
          duty.flow * duty.inlet.flowCorrection(compressor.basis().reference()) * toOwn.flow();
      double ratio = toOwn.ratio(duty.pressureRatio);
      Characteristic fastest = compressor.line(Basis.OVERSPEED * map.maxSpeed());
      return unreachable(
          compressor.line(0).pressureRatio(flow) >= ratio
              ? "too little flow"
              : ratio <= fastest.peak().ratio() && flow > fastest.peak().flow()
                  ? "past choke"
                  : "past overspeed");
    }
    OperatingPoint point =
        compressor
            .in(
                new Conditions(
                    duty.inlet.pressure(),
                    duty.inlet.pressure() * duty.pressureRatio,
                    duty.inlet.temperature(),
                    speed.getAsDouble()))
            .at(duty.flow);
    SurgeOnset onset = compressor.basis().surge().onset();
    if (point.region() == Region.UNSTABLE
        && (onset == null || duty.pressureRatio > onset.quietUpToRatio())) {
      return unreachable("in surge");
    }
    if (point.chokeMargin() < 0 && !point.onMap()) {
      return unreachable("past choke");
    }
    return List.of(
        Numbers.format("%.0f", speed.getAsDouble()),
        Numbers.format("%.3f", point.efficiency()),
        Numbers.format("%.1f", point.outletTemperature()),
        Numbers.format("%.2f", point.power() / 1000),
        Numbers.format("%.1f %%", 100 * point.surgeFlowMargin()),
        Numbers.format("%.1f %%", 100 * point.chokeMargin()),
        point.correctedSpeed() > map.maxSpeed()
            ? "overspeed"
            : point.region() == Region.CHOKE ? "choked" : point.onMap() ? "" : "off the map");
  }

  private static List<String> unreachable(String reason) {
    return Stream.concat(
            Collections.nCopies(NUMBER_COLUMNS, "-").stream(), Stream.of("cannot reach: " + reason))
        .toList();
  }
}
