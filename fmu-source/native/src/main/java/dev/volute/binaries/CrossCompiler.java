package dev.volute.binaries;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds zig, which compiles C for every platform, and fetches it with pip on first use. */
final class CrossCompiler {
  private static final String VERSION = "0.14.1";

  /** Zig's own runtime, whose maths is from musl. On Windows, MinGW's with gdtoa too. */
  private static final List<String> NOTICES =
      List.of(
          "LICENSE",
          "lib/libc/musl/COPYRIGHT",
          "lib/libc/mingw/COPYING",
          "lib/libc/mingw/gdtoa/gdtoa.c");

  private CrossCompiler() {}

  /** Returns the program. It is empty if VOLUTE_ZIG is "none", or if zig cannot be had. */
  static Optional<Path> find() throws IOException, InterruptedException {
    String setting = System.getenv("VOLUTE_ZIG");
    if (setting != null && !setting.isEmpty()) {
      return setting.equals("none") ? Optional.empty() : Optional.of(Path.of(setting));
    }
    Path folder = Path.of(System.getProperty("user.home"), ".cache", "volute", "zig-" + VERSION);
    if (!Files.exists(folder)) {
      System.err.println(
          "Fetching the cross-compiler zig " + VERSION + " into " + folder + " (about 80 MB).");
      if (!fetch("python3", folder) && !fetch("python", folder) && !fetch("py", folder)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        folder
            .resolve("ziglang")
            .resolve(Platform.host() == Platform.WINDOWS_X86_64 ? "zig.exe" : "zig"));
  }

  /** Returns the notices of the runtimes that zig links in, from its own files. */
  static String notices(Optional<Path> zig) throws IOException {
    if (zig.isEmpty()) {
      return "The binaries were built by the system's own compiler, and link to its C library.\n";
    }
    StringBuilder text =
        new StringBuilder("The binaries were built by zig, and hold code under these notices.\n");
    for (String name : NOTICES) {
      String file =
          Files.readString(
              zig.get().toRealPath().resolveSibling(name), StandardCharsets.ISO_8859_1);
      text.append("\n---- ")
          .append(name)
          .append("\n\n")
          .append(name.endsWith(".c") ? file.substring(0, file.indexOf("*/") + 2) : file)
          .append('\n');
    }
    return text.toString();
  }

  /** The folder appears whole or not at all, so that an interrupted fetch is simply repeated. */
  private static boolean fetch(String python, Path folder) throws InterruptedException {
    Path partial = folder.resolveSibling(folder.getFileName() + ".partial");
    try {
      Process pip =
          new ProcessBuilder(
                  python,
                  "-m",
                  "pip",
                  "install",
                  "--quiet",
                  "--upgrade",
                  "--retries",
                  "1",
                  "--only-binary",
                  ":all:",
                  "--target",
                  partial.toString(),
                  "ziglang==" + VERSION)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (pip.waitFor() != 0) {
        return false;
      }
      Files.move(partial, folder);
      return true;
    } catch (IOException noPythonOrNoPlace) {
      return false;
    }
  }
}
