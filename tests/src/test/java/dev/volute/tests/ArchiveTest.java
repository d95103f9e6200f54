package dev.volute.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Library;
import dev.volute.binaries.Platform;
import dev.volute.export.ExportOptions;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class ArchiveTest {

  @EachRuntime
  void startValuesAreTheBinarysAndUnitsAreDefined(FmuRuntime runtime) throws Exception {
    Unpacked fmu = Unpacked.example(runtime);
    List<String> units =
        fmu.elements("Unit").stream().map(unit -> unit.getAttribute("name")).toList();
    try (Instance unit = new Instance(fmu)) {
      for (Element real : fmu.elements("Real")) {
        assertThat(units).contains(real.getAttribute("unit"));
        if (real.hasAttribute("start")) {
          FmuVariable variable =
              variable(((Element) real.getParentNode()).getAttribute("valueReference"));
          assertThat(unit.get(variable)).isEqualTo(Double.parseDouble(real.getAttribute("start")));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"JAVA, DYNAMIC", "JAVA, STATIC", "NATIVE, DYNAMIC", "NATIVE, STATIC"})
  @EnabledOnOs(OS.LINUX)
  void declaredDependenciesAreTheTrueOnes(FmuRuntime runtime, FlowMode flow) throws Exception {
    Unpacked fmu = Unpacked.of(new ExportOptions(runtime, 2, flow), Checkout.exampleSet());
    try (Instance unit = new Instance(fmu).start()) {
      unit.step(1e-3); // Before that, all four inputs together give a new start.
      for (Element output : fmu.elements("Unknown").subList(0, 4)) {
        FmuVariable unknown = variable(output.getAttribute("index"));
        for (FmuVariable input : EnumSet.range(FmuVariable.P_IN, FmuVariable.N)) {
          double before = unit.get(unknown);
          boolean changes = unit.set(input, 1.001 * unit.get(input)).get(unknown) != before;
          assertThat(
                  List.of(output.getAttribute("dependencies").split(" ", -1))
                      .contains(String.valueOf(input.reference())))
              .as("%s on %s", unknown, input)
              .isEqualTo(changes);
        }
      }
    }
  }

  @EachRuntime
  void theLibraryExportsFmiAloneAndNeedsNoNewGlibc(FmuRuntime runtime) throws Exception {
    assumeTrue(
        new Library(runtime, 2, Platform.WINDOWS_X86_64).bytes().isPresent(),
        "built without the cross-compiler");
    Path library = Unpacked.example(runtime).library();
    assertThat(
            Checkout.run(Checkout.command("nm", "-D", "--defined-only", library))
                .done()
                .out()
                .lines())
        .hasSize(44)
        .allMatch(line -> line.contains(" fmi2"));
    String needed =
        Checkout.run(Checkout.command("nm", "-D", "--undefined-only", library)).done().out();
    assertThat(Pattern.compile("GLIBC_2\\.(\\d+)").matcher(needed).results())
        .isNotEmpty()
        .allMatch(version -> Integer.parseInt(version.group(1)) <= 17);
  }

  @EachRuntime
  void theSameInputGivesTheSameTidyArchive(FmuRuntime runtime, @TempDir Path folder)
      throws Exception {
    ProcessBuilder export =
        Checkout.voluteIn(
            folder, "export", Checkout.EXAMPLE_SET, "--runtime", runtime, "-o", "unit.fmu");
    Checkout.run(export).done();
    byte[] first = Files.readAllBytes(folder.resolve("unit.fmu"));
    export
        .environment()
        .putAll(
            Map.of(
                "TZ", "Asia/Tokyo", "JAVA_TOOL_OPTIONS", "-Duser.language=de -Duser.country=DE"));
    Checkout.run(export).done();
    assertThat(folder.resolve("unit.fmu")).hasBinaryContent(first);
    try (ZipFile zip = new ZipFile(folder.resolve("unit.fmu").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains("modelDescription.xml")
          .allMatch(name -> name.matches("[\\w-]+(/[\\w-]+)*\\.\\w+|resources/MANIFEST"))
          .noneMatch(name -> name.contains("Functions.h"));
    }
  }

  @Test
  void javaFmiTravelsUnmodifiedWithItsNotice() throws Exception {
    Unpacked fmu = Unpacked.example(FmuRuntime.JAVA);
    Path original =
        Path.of(
            org.javafmi.framework.FmiSimulation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    assertThat(fmu.resources().resolve("lib/fmu-wrapper.jar")).hasSameBinaryContentAs(original);
    assertThat(fmu.folder().resolve("documentation/licenses/license.txt"))
        .content(UTF_8)
        .contains("Lesser General Public License");
  }

  private static FmuVariable variable(String reference) {
    return Stream.of(FmuVariable.values())
        .filter(variable -> variable.reference() == Integer.parseInt(reference))
        .findAny()
        .orElseThrow();
  }
}
