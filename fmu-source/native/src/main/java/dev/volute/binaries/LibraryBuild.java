package dev.volute.binaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.binaries.internal.Binary;
import dev.volute.binaries.internal.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Compiles the C libraries into this module's classes folder. Maven runs it. */
final class LibraryBuild {
  // Fused multiply-add would make results differ from one processor to the next.
  private static final List<String> FLAGS =
      List.of(
          "-std=c99",
          "-O2",
          "-shared",
          "-fPIC",
          "-fvisibility=hidden",
          "-ffp-contract=off",
          "-fno-math-errno",
          // A wide load of two numbers that were just stored one by one stalls the processor.
          "-fno-tree-slp-vectorize",
          "-Wall",
          "-Wextra",
          "-s");

  private final Path sources;
  private final Path work;
  private final Path output;
  private final Optional<Path> zig;

  private LibraryBuild(Path sources, Path target, Optional<Path> zig) {
    this.sources = sources;
    this.zig = zig;
    work = target.resolve("c");
    output = target.resolve("classes/dev/volute/binaries");
  }

  /** Takes the folder of C sources and the module's target folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    LibraryBuild build = new LibraryBuild(Path.of(args[0]), Path.of(args[1]), CrossCompiler.find());
    build.run();
    Files.writeString(build.output.resolve("notices.txt"), CrossCompiler.notices(build.zig));
  }

  private void run() throws IOException {
    if (zig.isEmpty()) {
      System.err.println(
          "No cross-compiler: it takes Python's pip to fetch one, or set VOLUTE_ZIG to zig. FMUs will have binaries for "
              + Platform.host().tuple()
              + " alone.");
    }
    Files.createDirectories(work);
    Files.writeString(work.resolve("variables.h"), VariablesHeader.text());
    List<Binary> wanted = new ArrayList<>();
    for (Platform platform : Platform.values()) {
      for (int fmiVersion : List.of(2, 3)) {
        wanted.add(new Binary(Machine.COMPRESSOR, FmuRuntime.JAVA, fmiVersion, platform));
        for (Machine machine : Machine.values()) {
          wanted.add(new Binary(machine, FmuRuntime.NATIVE, fmiVersion, platform));
        }
      }
    }
    Path stamp = work.resolve("inputs.crc");
    String inputs = fingerprint(wanted);
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(inputs)) {
      for (Binary library : wanted) {
        Files.deleteIfExists(output.resolve(library.path()));
      }
      Files.writeString(stamp, inputs);
    }
    wanted.parallelStream()
        .filter(library -> zig.isPresent() || library.platform() == Platform.host())
        .filter(library -> !Files.exists(output.resolve(library.path())))
        .forEach(this::compile);
  }

  /** Changes whenever the libraries would. */
  private String fingerprint(List<Binary> wanted) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(
        (wanted.stream().map(this::command).toList() + VariablesHeader.text()).getBytes(UTF_8));
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        sum.update(Files.readAllBytes(file));
      }
    }
    return Long.toHexString(sum.getValue());
  }

  private List<String> command(Binary library) {
    List<String> command =
        new ArrayList<>(
            zig.map(
                    program ->
                        List.of(
                            program.toString(),
                            "cc",
                            "-target",
                            library.platform().zigTarget(),
                            "-Werror"))
                .orElse(List.of("cc")));
    command.addAll(FLAGS);
    if (library.platform().extension().equals(".dylib")) {
      // By default the build folder's path would go into every FMU.
      command.add("-Wl,-install_name,@rpath/" + library.path());
    }
    command.addAll(
        List.of(
            "-DVOLUTE_FMI=" + library.fmiVersion(),
            "-DVOLUTE_" + library.runtime().name(),
            "-DVOLUTE_" + library.machine().name(),
            "-D_GNU_SOURCE",
            "-I" + work,
            "-I" + sources.resolve("include"),
            sources.resolve("library.c").toString(),
            "-o",
            work.resolve(library.path()).toString(),
            "-lm"));
    if (library.platform() == Platform.WINDOWS_X86_64) {
      command.add("-ladvapi32");
    }
    return command;
  }

  private void compile(Binary library) {
    // Windows linkers leave other files beside the library, so it is built apart and then moved.
    Path built = work.resolve(library.path());
    Path file = output.resolve(library.path());
    List<String> command = command(library);
    System.err.println("    Compiling " + library.path());
    try {
      Files.createDirectories(built.getParent());
      Files.createDirectories(file.getParent());
      if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
        throw new IllegalStateException("The C compiler failed: " + String.join(" ", command));
      }
      Files.move(built, file);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(
          "Cannot run " + command.get(0) + ". Is a C compiler installed?", e);
    }
  }
}
