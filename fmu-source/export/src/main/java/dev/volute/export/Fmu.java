package dev.volute.export;

import dev.volute.binaries.Platform;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.export.internal.tables.Table;
import dev.volute.model.ParameterSet;
import dev.volute.model.Turbine;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import java.util.List;

/** A packed FMU. The same arguments always give the same archive, byte for byte. */
public final class Fmu {
  private final FmuArchive packed;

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
    return of(fileName, sets, List.of(), options);
  }

  /**
   * Packs turbines alone, or with compressors as a whole turbocharger. The FMU's parameters
   * "compressor" and "turbine" pick among them, from 1.
   *
   * @param fileName the name that the FMU will have, which gives its model identifier
   * @param compressors none for turbines alone
   * @param turbines each in the gas that it is to start with
   * @param options with the native runtime. Their gas is the compressors'.
   * @return the FMU
   * @throws VoluteException if there is no machine or there are too many, or the options do not
   *     suit them
   */
  public static Fmu of(
      String fileName,
      List<ParameterSet> compressors,
      List<Turbine> turbines,
      ExportOptions options) {
    if (compressors.isEmpty() && options.gas() != null) {
      throw new VoluteException(
          "the options' gas is a compressor's. Give a turbine its own with withGas.");
    }
    List<TurbineModel> models =
        turbines.stream()
            .map(turbine -> new TurbineModel(TurbineSet.parse(turbine.toJson()), turbine.gas()))
            .toList();
    return new Fmu(FmuArchive.of(fileName, new Assembly(compressors, models, null), options));
  }

  /**
   * {@return an FMU that has a page as its documentation} A page of over a million characters is
   * left out, since it would bloat the archive.
   *
   * @param html a whole page
   */
  public Fmu withDocumentation(String html) {
    return new Fmu(packed.withDocumentation(html));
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
    packed.archive().document(html);
    return this;
  }

  private Fmu(FmuArchive packed) {
    this.packed = packed;
  }

  /** {@return the version of Volute that packs it} */
  public static String toolVersion() {
    return Bundled.text("version.txt").strip();
  }

  /** {@return the content of the .fmu file} */
  public byte[] toBytes() {
    return packed.archive().toBytes();
  }

  /** {@return the platforms that it has a binary for} */
  public List<Platform> platforms() {
    return packed.platforms();
  }

  /** {@return how near each machine's table is to its equations} The java runtime has none. */
  public List<TableAccuracy> tables() {
    return packed.tables().stream().map(Table::accuracy).toList();
  }
}
