package dev.volute.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.volute.model.internal.Names;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterFileTest {
  @TempDir Path folder;

  private ParameterSet read(String json) throws IOException {
    return ParameterFile.read(Files.writeString(folder.resolve("set.json"), json));
  }

  @ParameterizedTest
  @ValueSource(strings = {"llamas", "leufven", "zonal"})
  void formatVersion1OpensWhole(String name) throws IOException {
    String saved = Sets.saved(name);
    assertThat(ParameterFile.toJson(read(saved))).isEqualToNormalizingNewlines(saved);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "llamas",
        "leufven",
        "zonal",
        "llamas-5c61b51",
        "leufven-5c61b51",
        "zonal-5c61b51",
        "galindo"
      })
  void formatVersion2OpensWhole(String name) throws IOException {
    String saved = Sets.saved(2, name);
    assertThat(read(saved).basis().surge().onset().line()).hasSizeGreaterThanOrEqualTo(7);
    assertThat(ParameterFile.toJson(read(saved))).isEqualToNormalizingNewlines(saved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "format_version": 1,         | "format_version": 5,      | format_version is 5, but this Volute reads only versions 1 to 4
      "format_version": 1,         | "format_version": "1",    | format_version is "1", but must be a number
      "format_version": 1,         | "format_version": 3, "machine": "Turbine", | machine is "Turbine", but must be "turbine"
      "model": "llamas"            | "model": "alpaca"         | model is "alpaca", but must be one of
      "gamma": 1.4                 | "gamma": 0.9              | basis.gas.gamma is 0.9, but must be above 1
      "gamma": 1.4                 | "gamma": "1.4"            | basis.gas.gamma is "1.4", but must be a number
      "gamma": 1.4                 | "gamma": 1e999            | must be finite
      "gamma": 1.4                 | "gamma": 1.4, "gamma": 1.3| Duplicate
      "gamma": 1.4                 | "gama": 1.4               | basis.gas.gama is unknown
      "cp_J_kg_K": 1005,           | ''                        | basis.gas.cp_J_kg_K is missing
      "cp_J_kg_K": 1005,           | "cp_J_kg_K": 1005         | not valid JSON at line
      "max_work_J_kg": \\d+        | "max_work_J_kg": 50000    | efficiency must not exceed 1
      "amplitude": [0-9.]+         | "amplitude": -0.3         | unsound at
      """)
  void aBadValueIsRefusedByName(String pattern, String replacement, String message) {
    assertThatThrownBy(() -> read(Sets.saved("llamas").replaceFirst(pattern, replacement)))
        .isInstanceOf(VoluteException.class)
        .hasMessageContainingAll("set.json", message);
  }

  @Test
  void anyNoteComesBackAsItWas() throws IOException {
    String note = "<b>&\"x\\ \n\t ü 𝛑 */ %s";
    assertThat(read(ParameterFile.toJson(Sets.of(ModelKind.LLAMAS).withNote(note))).note())
        .isEqualTo(note);
  }

  @ParameterizedTest
  @CsvSource({
    "GT 28-71.csv, GT_28_71",
    "3788.csv, _3788",
    "Kennfeld_ü.v2.xlsx, Kennfeld_u_v2",
    "地図.csv, compressor"
  })
  void aFileNameBecomesACIdentifier(String file, String name) {
    assertThat(Names.ofFile(file)).isEqualTo(name);
  }

  @Test
  void aModelThatContradictsItsCoefficientsIsRefused() {
    assertThatThrownBy(
            () ->
                new ParameterSet(
                    "mixed", ModelKind.ZONAL, null, null, null, Sets.BASIS, Sets.TYPICAL, null))
        .isInstanceOf(VoluteException.class)
        .hasMessageContainingAll("zonal", "Llamas");
  }

  @Test
  void aLegacyEncodingAndAnyLetterCaseAreRead() throws IOException {
    String json =
        ParameterFile.toJson(Sets.of(ModelKind.LLAMAS).withNote("Größe"))
            .replace("\"llamas\"", "\"Llamas\"");
    assertThat(
            ParameterFile.read(
                    Files.writeString(
                        folder.resolve("old.json"), json, Charset.forName("windows-1252")))
                .note())
        .isEqualTo("Größe");
  }
}
