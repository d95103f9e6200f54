package dev.volute.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.volute.binaries.FmuRuntime;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FmuTest {
  private static final ParameterSet EXAMPLE =
      ParameterFile.read(
          Path.of(System.getProperty("volute.checkout"), "model-params/example_map.json"));

  private static Map<String, String> entries(ParameterSet set, FmuRuntime runtime)
      throws IOException {
    Map<String, String> entries = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                Fmu.of("unit.fmu", List.of(set), ExportOptions.of(runtime)).toBytes()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return entries;
  }

  private static Document description(Map<String, String> entries) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(
            new ByteArrayInputStream(
                entries.get("modelDescription.xml").getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void theDescriptionListsEveryVariableAtItsReference() throws Exception {
    NodeList variables =
        description(entries(EXAMPLE, FmuRuntime.NATIVE)).getElementsByTagName("ScalarVariable");
    assertThat(variables.getLength()).isEqualTo(FmuVariable.END - 1);
    for (FmuVariable variable : FmuVariable.values()) {
      Element element = (Element) variables.item(variable.reference() - 1);
      assertThat(element.getAttribute("name")).isEqualTo(variable.fmiName());
      assertThat(element.getAttribute("valueReference"))
          .isEqualTo(String.valueOf(variable.reference()));
    }
  }

  @Test
  void usersTextStaysText() throws Exception {
    String name = "<b>&\"x */ ??/ %s {{guid}}";
    Map<String, String> entries =
        entries(
            new ParameterSet(
                name + "\0",
                EXAMPLE.model(),
                name,
                name,
                null,
                EXAMPLE.basis(),
                EXAMPLE.coefficients(),
                null),
            FmuRuntime.NATIVE);
    assertThat(description(entries).getDocumentElement().getAttribute("description"))
        .contains(name);
    assertThat(entries.get("documentation/index.html")).doesNotContain("<b>&");
    assertThat(entries.get("sources/unit.c")).doesNotContain("??/");
  }

  @Test
  void anFmuNeedsACompressorAndAKnownVersion() {
    assertThatThrownBy(() -> Fmu.of("unit.fmu", List.of(), ExportOptions.of(FmuRuntime.NATIVE)))
        .isInstanceOf(VoluteException.class)
        .hasMessageContaining("1 to 100 compressors, not 0");
    assertThatThrownBy(() -> new ExportOptions(FmuRuntime.NATIVE, 1, FlowMode.DYNAMIC))
        .hasMessageContaining("is 1, but must be 2 or 3");
  }
}
