package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.javafmi.framework.FmiSimulation;

/** Times a trivial slave under JavaFMI's own SimulationSkeleton, which speaks text over pipes. */
final class SkeletonBenchmark {
  private static final int CYCLES = 4000;
  private static final int ROUNDS = 7;

  private SkeletonBenchmark() {}

  /** Its four outputs are its four inputs. */
  public static final class Trivial extends FmiSimulation {
    private final double[] values = new double[4];

    @Override
    public Model define() {
      Model model = model("trivial");
      IntStream.range(0, 8).forEach(i -> model.add(variable("v" + i).asReal()));
      return model;
    }

    @Override
    public Status init() {
      IntStream.range(0, 8)
          .forEach(i -> registerReal("v" + i, () -> values[i % 4], value -> values[i % 4] = value));
      return Status.OK;
    }

    @Override
    public Status doStep(double stepSize) {
      return Status.OK;
    }

    @Override
    public Status reset() {
      return Status.OK;
    }

    @Override
    public Status terminate() {
      return Status.OK;
    }
  }

  /** Returns the median time in ns of four sets, a step, and one get of four values. */
  static double cycleTime() throws IOException {
    Path folder = Checkout.scratch("skeleton");
    Files.writeString(folder.resolve("MANIFEST"), Trivial.class.getName());
    Process slave =
        Checkout.command(
                Checkout.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                "org.javafmi.skeleton.SimulationSkeleton")
            .directory(folder.toFile())
            .start();
    ask(slave, "enterInitializationMode");
    ask(slave, "exitInitializationMode");
    double[] times = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long begin = System.nanoTime();
      for (int cycle = 0; cycle < CYCLES; cycle++) {
        for (int input = 1; input <= 4; input++) {
          ask(slave, "setReal " + input + " " + (100_000.5 + cycle));
        }
        ask(slave, "doStep 0.0 0.001");
        ask(slave, "getReal 5 6 7 8");
      }
      times[round] = (double) (System.nanoTime() - begin) / CYCLES;
    }
    assertThat(ask(slave, "getReal 5")).contains(String.valueOf(100_000.5 + CYCLES - 1));
    slave.destroy();
    Arrays.sort(times);
    return times[ROUNDS / 2];
  }

  private static String ask(Process slave, String request) throws IOException {
    slave.outputWriter().append(request).append('\n').flush();
    return slave.errorReader().readLine();
  }
}
