package dev.volute.fit.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.fit.EngineErrors;
import dev.volute.fit.Validation.Part;
import dev.volute.fit.Validation.Score;
import dev.volute.model.ModelKind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecommendationTest {
  private static Stream<Score> scores(ModelKind model, double... boostErrors) {
    return IntStream.range(0, boostErrors.length)
        .mapToObj(
            i ->
                new Score(
                    model.toString(),
                    List.of(Part.values()).get(i),
                    0,
                    0,
                    null,
                    new EngineErrors(boostErrors[i], 0, 0, 0)));
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.9, 0.9, 4, ZONAL", "1.1, 1.1, 0.9, 0.5, ZONAL", "1.1, 0.5, 0.5, 2, LLAMAS"})
  void zonalStaysUnlessAnotherIsClearlyBetterOnMostParts(
      double middle, double lowest, double highest, double choke, ModelKind advised) {
    assertThat(
            Recommendation.advised(
                    Stream.concat(
                            scores(ModelKind.ZONAL, 1, 1, 1, 5),
                            scores(ModelKind.LLAMAS, middle, lowest, highest, choke))
                        .toList())
                .model())
        .isEqualTo(advised);
  }
}
