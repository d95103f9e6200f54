package dev.volute.export.internal.tables;

import dev.volute.export.TableAccuracy;
import dev.volute.export.TableAccuracy.Errors;
import dev.volute.model.internal.GasChange;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineTable;
import dev.volute.model.internal.turbine.TurbineZone;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A turbine's table, in the layout of turbine_table.h. */
public record TurbineNodes(TurbineTable table) implements Table {
  /** Returns the full table, or a coarser one that has at most so many numbers. */
  public static TurbineTable tableWithin(TurbineModel turbine, int mostNumbers) {
    int positions = TurbineTable.positions(turbine.set()).length;
    int nodes = (mostNumbers - 3 * TurbineZone.EDGES - positions) / 2 - TurbineTable.FULL_RATIOS;
    double share =
        Math.min(
            1,
            Math.sqrt(
                (double) nodes
                    / (positions * TurbineTable.FULL_SPEEDS * TurbineTable.FULL_RATIOS)));
    return new TurbineTable(
        turbine,
        (int) (share * TurbineTable.FULL_SPEEDS),
        (int) (share * TurbineTable.FULL_RATIOS));
  }

  @Override
  public double[] numbers() {
    double[][][] flows = table.flows();
    TurbineZone zone = table.model().zone();
    DoubleStream.Builder numbers = DoubleStream.builder();
    DoubleStream.of(
            flows.length,
            flows[0].length,
            flows[0][0].length,
            table.speedStep(),
            table.coordinateStep(),
            zone.farSpeed(),
            zone.farRatio())
        .forEach(numbers);
    zone.edges()
        .forEach(edge -> numbers.add(edge.perSpeed()).add(edge.perRootDrop()).add(edge.limit()));
    Arrays.stream(table.positions()).forEach(numbers);
    BiConsumer<double[], double[]> addPairs =
        (first, second) ->
            IntStream.range(0, first.length).forEach(i -> numbers.add(first[i]).add(second[i]));
    addPairs.accept(table.nozzleFlows(), table.rootDrops());
    for (int position = 0; position < flows.length; position++) {
      for (int line = 0; line < flows[0].length; line++) {
        addPairs.accept(flows[position][line], table.swirls()[position][line]);
      }
    }
    return numbers.build().toArray();
  }

  @Override
  public TableAccuracy accuracy() {
    return accuracy((shut, open) -> Math.hypot(shut, open) / Math.sqrt(2));
  }

  /**
   * Measures in the middle of every other cell. Errors are shares of the highest flow parameter and
   * of the highest torque over inlet pressure, among the measured points.
   *
   * @param halfway how the table's reader joins the flows of two positions
   */
  public TableAccuracy accuracy(DoubleBinaryOperator halfway) {
    TurbineModel model = table.model();
    double[][][] flows = table.flows();
    double speedFactor = new GasChange(model.set().gas(), model.gas()).speed();
    List<TurbineModel.State> measured =
        model
            .set()
            .points()
            .map(point -> model.at(point.speed() * speedFactor, point.ratio()))
            .toList();
    double mostFlow = measured.stream().mapToDouble(TurbineModel.State::flow).max().orElseThrow();
    double mostTorque =
        measured.stream().mapToDouble(state -> state.flow() * state.swirl()).max().orElseThrow();
    Errors onMap = new Errors(0, 0);
    Errors anywhere = onMap;
    for (int line = 1; line < flows[0].length; line += 2) {
      for (int node = 1; node < flows[0][0].length; node += 2) {
        double speed = (line - 0.5) * table.speedStep();
        double ratio = table.ratioAtNode(node - 0.5);
        DoubleFunction<TurbineModel.State> overVanes = model.overVanes(speed, ratio);
        for (int open = 0; open < flows.length; open++) {
          int shut = Math.max(0, open - 1);
          TurbineModel.State exact =
              overVanes.apply((table.positions()[shut] + table.positions()[open]) / 2);
          double flow =
              1000
                  * halfway.applyAsDouble(
                      Table.middle(flows[shut], line, node), Table.middle(flows[open], line, node));
          double swirl =
              (Table.middle(table.swirls()[shut], line, node)
                      + Table.middle(table.swirls()[open], line, node))
                  / 2;
          Errors errors =
              new Errors(
                  Math.abs(flow - exact.flow()) / mostFlow,
                  Math.abs(flow * swirl - exact.flow() * exact.swirl()) / mostTorque);
          anywhere = larger(anywhere, errors);
          onMap = model.zone().contains(speed, ratio) ? larger(onMap, errors) : onMap;
        }
      }
    }
    return new TableAccuracy(
        model.set().name(), flows[0].length, flows[0][0].length, onMap, anywhere);
  }

  private static Errors larger(Errors one, Errors other) {
    return new Errors(
        Math.max(one.distance(), other.distance()), Math.max(one.torque(), other.torque()));
  }
}
