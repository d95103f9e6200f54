package dev.volute.export.internal.fmu;

import dev.volute.binaries.Platform;
import dev.volute.export.ExportOptions;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.export.internal.machines.Contents;
import dev.volute.export.internal.tables.Table;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.slave.internal.Resources;
import java.util.List;

/** Packs any machine as an FMU. */
public record FmuArchive(Archive archive, List<Platform> platforms, List<Table> tables) {
  /** In bytes. Below it, a table cannot follow a map's shape. */
  private static final int LEAST_TABLE = 20_000;

  /** Two rows of values, and as much again for the names and the counts. */
  private static final int HEADER_ROWS = 4;

  private static final String LICENCES = "documentation/licenses/";
  private static final List<String> JARS =
      List.of(
          "volute-slave.jar",
          "volute-model.jar",
          "fmu-wrapper.jar",
          "jackson-core.jar",
          "jspecify.jar");

  /** Takes the name that the file will have, which gives the model identifier. */
  public static FmuArchive of(String fileName, Assembly assembly, ExportOptions options) {
    return of(fileName, assembly, options, Integer.MAX_VALUE);
  }

  /**
   * Keeps the FMU's data within a size in bytes, of which each machine's table gets an equal share.
   */
  public static FmuArchive of(
      String fileName, Assembly assembly, ExportOptions options, int mostBytes) {
    int machines = assembly.compressors().size() + assembly.turbines().size();
    int overhead =
        (HEADER_ROWS + assembly.choices().size())
            * (1 + assembly.machine().variables().size())
            * Double.BYTES;
    if (mostBytes < overhead + machines * LEAST_TABLE) {
      throw new VoluteException(
          Numbers.format(
              "this FMU's tables need at least %d kB. Give a larger --table-size.",
              (overhead + machines * LEAST_TABLE) / 1000 + 1));
    }
    String identifier = Names.ofFile(fileName);
    Contents contents =
        new Contents(assembly, options, (mostBytes - overhead) / Double.BYTES / machines);
    FmuData data = new FmuData(identifier, contents);
    ModelDescription xml = new ModelDescription(identifier, data.guid(), contents);
    Archive archive = new Archive();
    archive.add("modelDescription.xml", xml.fill("fmi" + options.fmiVersion() + ".xml"));
    archive.add(Archive.DOCUMENTATION, xml.fill("index.html"));
    archive.add(LICENCES + "license.txt", Bundled.text("license.txt"));
    archive.add(LICENCES + "binaries.txt", Bundled.text("/dev/volute/binaries/notices.txt"));
    addLicences(archive, "apache_v2", "bsd_3");
    archive.add("resources/fmu_data.bin", data.toBytes());
    contents.files().forEach((name, json) -> archive.add("resources/" + name, json));
    if (contents.isNative()) {
      archive.add(
          "sources/" + identifier + ".c",
          data.toSource(assembly.machine(), identifier, options.fmiVersion()));
      if (options.fmiVersion() == 3) {
        archive.add("sources/buildDescription.xml", xml.fill("buildDescription.xml"));
      }
    } else {
      addSlave(archive, options);
    }
    return new FmuArchive(
        archive,
        Binaries.addTo(archive, identifier, assembly.machine(), options),
        contents.tables());
  }

  private static void addLicences(Archive archive, String... names) {
    for (String name : names) {
      archive.add(
          LICENCES + name + ".txt", Bundled.text("META-INF/licenses/" + name + "/license.txt"));
    }
  }

  private static void addSlave(Archive archive, ExportOptions options) {
    archive.add("documentation/externalDependencies.txt", Bundled.text("externalDependencies.txt"));
    addLicences(archive, "lgpl_v3", "gpl_v3");
    // With these two, JavaFMI's SimulationSkeleton runs the slave from the resources folder.
    archive.add("resources/MANIFEST", "dev.volute.slave.CompressorSlave");
    archive.add("resources/" + Resources.FLOW_FILE, options.flow().name());
    if (options.gas() != null) {
      archive.add("resources/" + Resources.GAS_FILE, Gases.toText(options.gas()));
    }
    JARS.forEach(jar -> archive.add("resources/lib/" + jar, Bundled.bytes("lib/" + jar)));
  }

  /** Returns a copy with a page as its documentation. */
  public FmuArchive withDocumentation(String html) {
    Archive copy = new Archive();
    copy.addAll(archive);
    copy.document(html);
    return new FmuArchive(copy, platforms, tables);
  }
}
