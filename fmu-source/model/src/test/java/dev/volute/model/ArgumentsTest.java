package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ArgumentsTest {
  private static final Compressor COMPRESSOR =
      ParameterFile.read(
              Path.of(System.getProperty("volute.checkout"), "model-params/example_map.json"))
          .compressor();
  private static final Compressor.Running RUNNING = COMPRESSOR.atReference(100_000, 1.5);
  private static final Duct DUCT = new Duct(0.05, 1);

  private static Arguments refused(String message, ThrowingCallable call) {
    return Arguments.of(message, call);
  }

  static Stream<Arguments> calls() {
    return Stream.of(
        refused("the efficiency scale is -1, but must be above 0", () -> new Scales(1, 1, -1, 1)),
        refused("the flow scale is NaN", () -> new Scales(Double.NaN, 1, 1, 1)),
        refused("the duct's length is 0 m", () -> new Duct(0.05, 0)),
        refused("the inlet temperature is -20 K", () -> new Inlet(-20, 1e5)),
        refused("gamma is 1, but must be above 1 and below 2", () -> new Gas(1005, 1)),
        refused("the flow is NaN kg/s", () -> RUNNING.at(Double.NaN)),
        refused("the flow is NaN kg/s", () -> RUNNING.flowAfter(Double.NaN, DUCT, 1e-3)),
        refused(
            "the flow is Infinity kg/s",
            () -> RUNNING.acceleration(Double.POSITIVE_INFINITY, DUCT)),
        refused("the time is -1 s", () -> RUNNING.flowAfter(0.1, DUCT, -1)),
        refused("the speed is NaN rpm", () -> COMPRESSOR.line(Double.NaN)),
        refused("the speed is NaN rpm", () -> COMPRESSOR.atReference(Double.NaN, 2)),
        refused("the outlet pressure is NaN Pa", () -> COMPRESSOR.atReference(1e5, Double.NaN)),
        refused("the inlet pressure is 0 Pa", () -> COMPRESSOR.in(new Conditions(0, 1e5, 298, 0))),
        refused(
            "the pressure ratio is NaN",
            () -> COMPRESSOR.speedFor(Inlet.STANDARD, 0.1, Double.NaN)),
        refused("the pressure ratio is NaN", () -> COMPRESSOR.line(1e5).steadyFlow(Double.NaN)),
        refused("the number of rows is 1", () -> Extension.of(COMPRESSOR, 1e5, 1)));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aBadArgumentIsRefusedWithItsValueAndLimit(String message, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(VoluteException.class)
        .hasMessageContainingAll(message, "but must be");
  }

  @Test
  @SuppressWarnings("deprecation")
  void theDeprecatedHelpersStillWork() {
    assertThat(Numbers.brief(Numbers.clamp(1 / 3.0, 0, 1))).isEqualTo("0.333333");
    assertThat(Markup.escape("<&")).isEqualTo("&lt;&amp;");
    assertThat(Json.write(List.of(1.5))).contains("1.5");
    assertThat(Names.ofFile("a b.csv")).isEqualTo("a_b");
    assertThat(new MonotoneCubic(new double[] {0, 2}, new double[] {0, 4}).at(1)).isEqualTo(2);
  }
}
