import dev.volute.binaries.FmuRuntime;
import dev.volute.export.ExportOptions;
import dev.volute.export.Fmu;
import dev.volute.fit.Fitter;
import dev.volute.maps.MapOptions;
import dev.volute.maps.MapReader;
import dev.volute.maps.MapReading;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Expansion;
import dev.volute.model.ModelKind;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterSet;
import dev.volute.model.Turbine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Volute as a library: fits a map, asks for one operating point, and writes library.fmu. Given a
 * turbine's map too, it writes the whole turbocharger as turbo.fmu.
 */
final class Library {
  private Library() {}

  public static void main(String[] args) throws IOException {
    MapReading reading = MapReader.read(Path.of(args[0]), MapOptions.NONE);
    reading.assumptions().forEach(assumption -> System.err.println("Assumed: " + assumption));
    reading.warnings().forEach(warning -> System.err.println("Warning: " + warning));
    ParameterSet set = Fitter.fit(reading.map(), ModelKind.LLAMAS);

    // p_in and p_out in Pa, T_in in K, N in rpm
    Compressor.Running running = set.compressor().in(new Conditions(1e5, 2e5, 298, 125_000));
    OperatingPoint point = running.at(running.steadyFlow());
    System.out.printf("%.3f kg/s at an efficiency of %.2f%n", point.flow(), point.efficiency());

    Fmu fmu = Fmu.of("library.fmu", List.of(set), ExportOptions.of(FmuRuntime.NATIVE));
    Files.write(Path.of("library.fmu"), fmu.toBytes());

    if (args.length > 1) {
      Turbine turbine = Fitter.fitTurbine(Path.of(args[1]), MapOptions.NONE);
      Expansion expansion = turbine.at(new Conditions(2e5, 1e5, 900, 125_000), 0);
      System.out.printf("The turbine gives %.2f N m%n", expansion.torque());
      Fmu whole =
          Fmu.of("turbo.fmu", List.of(set), List.of(turbine), ExportOptions.of(FmuRuntime.NATIVE));
      Files.write(Path.of("turbo.fmu"), whole.toBytes());
    }
  }
}
