package dev.volute.export;

import dev.volute.binaries.FmuRuntime;
import dev.volute.binaries.Platform;
import dev.volute.export.internal.Archive;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.CompressorContents;
import dev.volute.export.internal.SpeedTable;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Names;
import dev.volute.slave.internal.Resources;
import java.util.List;

/** A packed FMU. The same arguments always give the same archive, byte for byte. */
public final class Fmu {
  private static final List<String> JARS =
      List.of(
          "volute-slave.jar",
          "volute-model.jar",
          "fmu-wrapper.jar",
          "jackson-core.jar",
          "jspecify.jar");

  private final Archive archive = new Archive();
  private final List<Platform> platforms;
  private final List<SpeedTable> tables;

  /**
   * Packs one or more compressors. The parameter {@code compressor} picks among them, from 1.
   *
   * @param fileName the name that the FMU will have, which gives its model identifier
   * @param sets the compressors
   * @param options what kind of FMU to make
   * @return the FMU
   * @throws VoluteException if there is no set or over 100, or one is unsound
   */
  public static Fmu of(String fileName, List<ParameterSet> sets, ExportOptions options) {
    CompressorContents.requireExportable(sets);
    return new Fmu(Names.ofFile(fileName), sets, options);
  }

  /**
   * {@return an FMU that has a page as its documentation} A page of over a million characters is
   * left out, since it would bloat the archive.
   *
   * @param html a whole page
   */
  public Fmu withDocumentation(String html) {
    Fmu documented = new Fmu(this);
    documented.archive.document(html);
    return documented;
  }

  /**
   * Changes this FMU's documentation, and returns it.
   *
   * @param html a whole page
   * @return the FMU
   * @deprecated {@link #withDocumentation} does the same without changing its object.
   */
  @Deprecated
  public Fmu documentedBy(String html) {
    archive.document(html);
    return this;
  }

  private Fmu(Fmu original) {
    archive.addAll(original.archive);
    platforms = original.platforms;
    tables = original.tables;
  }

  private Fmu(String identifier, List<ParameterSet> sets, ExportOptions options) {
    boolean isNative = options.runtime() == FmuRuntime.NATIVE;
    tables = isNative ? sets.stream().map(SpeedTable::new).toList() : List.of();
    platforms = CompressorContents.of(sets, options, tables).addTo(archive, identifier);
    if (!isNative) {
      archive.add(
          "documentation/externalDependencies.txt", Bundled.text("externalDependencies.txt"));
      archive.add("documentation/licenses/license.txt", Bundled.text("license.txt"));
      for (String licence : List.of("lgpl_v3", "gpl_v3", "apache_v2")) {
        archive.add(
            "documentation/licenses/" + licence + ".txt",
            Bundled.text("META-INF/licenses/" + licence + "/license.txt"));
      }
      // With these two, JavaFMI's SimulationSkeleton runs the slave from the resources folder.
      archive.add("resources/MANIFEST", "dev.volute.slave.CompressorSlave");
      archive.add("resources/" + Resources.FLOW_FILE, options.flow().name());
      if (options.gas() != null) {
        archive.add("resources/" + Resources.GAS_FILE, Gases.toText(options.gas()));
      }
      JARS.forEach(jar -> archive.add("resources/lib/" + jar, Bundled.bytes("lib/" + jar)));
    }
  }

  /** {@return the version of Volute that packs it} */
  public static String toolVersion() {
    return Bundled.text("version.txt").strip();
  }

  /** {@return the content of the .fmu file} */
  public byte[] toBytes() {
    return archive.toBytes();
  }

  /** {@return the platforms that it has a binary for} */
  public List<Platform> platforms() {
    return platforms;
  }

  /** {@return how near each compressor's table is to its equations} The java runtime has none. */
  public List<TableAccuracy> tables() {
    return tables.stream().map(SpeedTable::accuracy).toList();
  }
}
