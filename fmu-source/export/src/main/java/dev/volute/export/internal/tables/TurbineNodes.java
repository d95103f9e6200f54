package dev.volute.export.internal.tables;

import dev.volute.export.TableAccuracy;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.TurbineTable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A turbine's table, in the layout of turbine_table.h. */
public record TurbineNodes(TurbineTable table) implements Table {
  @Override
  public double[] numbers() {
    double[][][] flows = table.flows();
    DoubleStream.Builder numbers = DoubleStream.builder();
    DoubleStream.of(
            flows.length,
            flows[0].length,
            flows[0][0].length,
            table.speedStep(),
            table.coordinateStep())
        .forEach(numbers);
    table.model().set().positions().forEach(vanes -> numbers.add(vanes.position()));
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
    TableAccuracy.Errors errors = errors((speed, ratio) -> true);
    return new TableAccuracy(
        table.model().set().name(),
        table.flows()[0].length,
        table.flows()[0][0].length,
        errors,
        errors);
  }

  /**
   * Measures in the middle of every other cell. Errors are shares of the map's highest flow and
   * torque.
   */
  private TableAccuracy.Errors errors(BiPredicate<Double, Double> counts) {
    TurbineModel model = table.model();
    TurbineSet set = model.set();
    List<TurbineModel.State> measured =
        set.points().map(point -> model.at(point.speed(), point.ratio())).toList();
    double mostFlow = measured.stream().mapToDouble(TurbineModel.State::flow).max().orElseThrow();
    double mostTorque =
        measured.stream().mapToDouble(state -> state.flow() * state.swirl()).max().orElseThrow();
    double flowError = 0;
    double torqueError = 0;
    for (int position = 0; position < set.positions().size(); position++) {
      double[][] flows = table.flows()[position];
      for (int line = 1; line < flows.length; line += 2) {
        for (int node = 1; node < flows[0].length; node += 2) {
          double speed = (line - 0.5) * table.speedStep();
          double ratio = table.ratioAtNode(node - 0.5);
          if (counts.test(speed, ratio)) {
            TurbineModel.State exact =
                model.at(speed, ratio, set.positions().get(position).position());
            double flow = 1000 * Table.middle(flows, line, node);
            double torque = flow * Table.middle(table.swirls()[position], line, node);
            flowError = Math.max(flowError, Math.abs(flow - exact.flow()) / mostFlow);
            torqueError =
                Math.max(torqueError, Math.abs(torque - exact.flow() * exact.swirl()) / mostTorque);
          }
        }
      }
    }
    return new TableAccuracy.Errors(flowError, torqueError);
  }
}
