package dev.volute.tests;

import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.model.Gas;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An FMI 2 FMU in a folder whose name has a space and a per cent sign, as users' folders do. */
record Unpacked(Path folder, Document xml) {
  private static final Map<FmuRuntime, Unpacked> EXAMPLES = new EnumMap<>(FmuRuntime.class);

  static Unpacked example(FmuRuntime runtime) throws Exception {
    if (!EXAMPLES.containsKey(runtime)) {
      EXAMPLES.put(runtime, of(ExportOptions.of(runtime), Checkout.exampleSet()));
    }
    return EXAMPLES.get(runtime);
  }

  static Unpacked of(ExportOptions options, ParameterSet... sets) throws Exception {
    return of(Fmu.of("unit.fmu", List.of(sets), options).toBytes());
  }

  /** Gives a turbine in a gas: alone, or on a shaft with a compressor. */
  static Unpacked of(TurbineSet turbine, Gas gas, ParameterSet... compressors) throws Exception {
    return of(
        FmuArchive.of(
                "unit.fmu",
                new Assembly(List.of(compressors), List.of(new TurbineModel(turbine, gas)), null),
                ExportOptions.of(FmuRuntime.NATIVE))
            .archive()
            .toBytes());
  }

  static Unpacked of(Path file) throws Exception {
    return of(Files.readAllBytes(file));
  }

  static Unpacked of(byte[] archive) throws Exception {
    Path folder = Checkout.scratch("my %20 fmu");
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return new Unpacked(
        folder,
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("modelDescription.xml").toFile()));
  }

  String guid() {
    return xml.getDocumentElement().getAttribute("guid");
  }

  Path library() {
    return folder.resolve(
        "binaries/"
            + (System.getProperty("os.arch").equals("aarch64") ? "aarch64-linux" : "linux64")
            + "/unit.so");
  }

  Path resources() {
    return folder.resolve("resources");
  }

  /** Returns the arguments of a host in tests/src/test/c. */
  List<Object> hostArguments() {
    return List.of(library(), guid(), resources().toUri());
  }

  List<Element> elements(String tag) {
    NodeList nodes = xml.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
