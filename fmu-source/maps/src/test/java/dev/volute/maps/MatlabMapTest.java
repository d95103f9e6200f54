package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class MatlabMapTest {
  @TempDir Path folder;

  private static Matrix vector(ToDoubleFunction<MapPoint> quantity) {
    Matrix vector = Mat5.newMatrix(1, Sample.POINTS.size());
    IntStream.range(0, Sample.POINTS.size())
        .forEach(i -> vector.setDouble(i, quantity.applyAsDouble(Sample.POINTS.get(i))));
    return vector;
  }

  private static Struct struct() {
    return Mat5.newStruct()
        .set("RPM", vector(MapPoint::speed))
        .set("m_dot", vector(MapPoint::flow))
        .set("PR", vector(MapPoint::pressureRatio))
        .set("eff", vector(MapPoint::efficiency))
        .set("PR_surge", Mat5.newMatrix(2, 1))
        .set("R", Mat5.newScalar(287))
        .set("T_ref", Mat5.newScalar(288.15))
        .set("model", Mat5.newString("synthetic"));
  }

  private Path save(MatFile content) throws IOException {
    Mat5.writeToFile(content, folder.resolve("map.mat").toFile());
    return folder.resolve("map.mat");
  }

  @Test
  void aStructOfVectorsGivesItsPointsAndItsReference() throws IOException {
    CompressorMap map =
        MapReader.read(
            save(
                Mat5.newMatFile()
                    .addArray(
                        "turbo",
                        Mat5.newStruct().set("compressor", struct()).set("turbine", struct()))));
    Sample.assertIsSample(map);
    assertThat(map.reference().temperature()).isEqualTo(288.15);
  }

  @Test
  void aScalarNamedLikeAUnitIsNoUnit() throws IOException {
    String script =
        "R = 287; N = [6 6 12 12]*1e4; W = [.03 .09 .08 .17]; PR = [1.25 1.12 2.1 1.5];\neta = [.66 .6 .68 .55];";
    assertThat(MapReader.read(Files.writeString(folder.resolve("map.m"), script)).points())
        .hasSize(4);
  }

  @Test
  void aLoneGridOfFlowsIsToldToLackEfficiency() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("map.m"),
            "Nc = [6e4 9e4];\nPR = [1.1 1.2 1.3];\nWc = [.09 .06 .03; .14 .135 .13];");
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("no efficiency");
  }

  @Test
  void looseVectorsGiveTheirPoints() throws IOException {
    MatFile file = Mat5.newMatFile();
    Struct vectors = struct();
    vectors.getFieldNames().forEach(name -> file.addArray(name, vectors.get(name)));
    Sample.assertIsSample(MapReader.read(save(file)));
  }

  @Test
  void aFaultNamesItsElementAndACutFileIsRefused() throws IOException {
    Path file =
        save(
            Mat5.newMatFile()
                .addArray(
                    "map",
                    struct()
                        .set(
                            "PR",
                            vector(
                                point ->
                                    point.pressureRatio() == 1.22
                                        ? Double.NaN
                                        : point.pressureRatio()))));
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("map.PR(2)");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertThatThrownBy(() -> MapReader.read(file)).hasMessageContaining("damaged");
  }
}
