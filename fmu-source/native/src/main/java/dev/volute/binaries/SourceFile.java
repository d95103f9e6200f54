package dev.volute.binaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.binaries.internal.Machine;
import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins the native runtime and one FMU's numbers into a single C99 file, for any compiler.
 *
 * @deprecated Public only for Volute's exporter. A native FMU holds its source.
 */
@Deprecated
public final class SourceFile {
  private static final Pattern LOCAL_INCLUDE = Pattern.compile("#include \"([a-z0-9_]+\\.h)\"");
  private static final Pattern FOR_ONE_MACHINE =
      Pattern.compile("(?s)#if HAS_(COMPRESSOR|TURBINE)\\R(.*?)#endif\\R");
  private static final int NUMBERS_PER_LINE = 6;

  /** Stands in for data_file.h, since a rig may have no files. */
  private static final String BUILT_IN_DATA =
      """
      #include "fmu_data.h"
      #include "report.h"

      static bool data_load(FmuData *data, const char *location, char *folder, Problem *problem) {
        (void)location, (void)folder, (void)problem;
        *data = (FmuData){DATA_GUID, DATA_CHOICES, DATA_NUMBERS, sizeof DATA_NUMBERS / sizeof(double), NULL};
        return true;
      }
      """;

  private final StringBuilder text = new StringBuilder();
  private final Set<String> included = new HashSet<>();

  private final Machine machine;

  private SourceFile(Machine machine) {
    this.machine = machine;
  }

  /** Takes the members of fmu_data.h's FmuData. The identifier must be one of C. */
  public static String of(
      String identifier, int fmiVersion, String guid, String choices, double[] numbers) {
    return of(Machine.COMPRESSOR, identifier, fmiVersion, guid, choices, numbers);
  }

  /** Likewise for any machine. */
  public static String of(
      Machine machine,
      String identifier,
      int fmiVersion,
      String guid,
      String choices,
      double[] numbers) {
    SourceFile file = new SourceFile(machine);
    file.text.append(
        Numbers.format(
            """
        /* An FMU made by Volute. It needs C99, libm and the importer's FMI headers. */
        /* A shared library has no prefix. CMake marks one with the last of these names. */
            #if !defined(FMI%1$d_OVERRIDE_FUNCTION_PREFIX) && !defined(FMI%1$d_FUNCTION_PREFIX) && !defined(%2$s_EXPORTS)
        #define FMI%1$d_FUNCTION_PREFIX %2$s_
        #endif

        #define DATA_GUID "%3$s"
        static const char DATA_CHOICES[] = {%4$s0};
        static const double DATA_NUMBERS[] = {""",
            fmiVersion, identifier, guid, characters(choices)));
    for (int i = 0; i < numbers.length; i++) {
      file.text
          .append(i % NUMBERS_PER_LINE == 0 ? "\n" : "")
          .append(Numbers.exact(numbers[i]))
          .append(',');
    }
    file.text.append("\n};\n\n");

    (fmiVersion == 2 ? List.of("fmi2_modes.h") : List.of("fmi3_modes.h", "fmi3_unused.h"))
        .forEach(file::include);
    return file.text.toString();
  }

  /** Users' text goes in as octal escapes, which no quote, trigraph or length can break. */
  private static String characters(String text) {
    StringBuilder characters = new StringBuilder();
    for (byte code : text.getBytes(UTF_8)) {
      characters.append(Numbers.format("'\\%03o',", code & 0xFF));
    }
    return characters.toString();
  }

  private void include(String header) {
    if (included.add(header)) {
      withoutOtherMachines(read(header))
          .lines()
          .forEach(
              line -> {
                Matcher local = LOCAL_INCLUDE.matcher(line);
                if (local.matches()) {
                  include(local.group(1));
                } else {
                  text.append(line).append('\n');
                }
              });
    }
  }

  /** Such a block goes as a whole, so that none of its headers counts as included. */
  private String withoutOtherMachines(String source) {
    return FOR_ONE_MACHINE
        .matcher(source)
        .replaceAll(
            block ->
                (block.group(1).equals("TURBINE") ? machine.hasTurbine() : machine.hasCompressor())
                    ? "$2"
                    : "");
  }

  private String read(String header) {
    if (header.equals("variables.h")) {
      return VariablesHeader.text(machine);
    } else if (header.equals("machine.h")) {
      return "#include \"machine_" + machine + ".h\"";
    } else if (header.equals("backend.h")) {
      return "#include \"backend_table.h\"";
    } else if (header.equals("data_file.h")) {
      return BUILT_IN_DATA;
    }
    try (InputStream in = SourceFile.class.getResourceAsStream("c/" + header)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
