package dev.volute.export;

import dev.volute.binaries.Platform;
import dev.volute.export.internal.Bundled;
import dev.volute.export.internal.fmu.FmuArchive;
import dev.volute.export.internal.machines.Assembly;
import dev.volute.export.internal.tables.Table;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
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
    return new Fmu(FmuArchive.of(fileName, new Assembly(sets, List.of(), null), options));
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

  /** {@return how near each compressor's table is to its equations} The java runtime has none. */
  public List<TableAccuracy> tables() {
    return packed.tables().stream().map(Table::accuracy).toList();
  }
}
