package dev.volute.binaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds zig, which compiles C for every platform, and fetches it with pip on first use. */
final class CrossCompiler {
  private static final String VERSION = "0.14.1";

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
