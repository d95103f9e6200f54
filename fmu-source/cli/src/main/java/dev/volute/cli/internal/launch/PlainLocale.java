package dev.volute.cli.internal.launch;

import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Under the locale C, a JVM on Linux loses every accent in its arguments and in file names. Volute
 * then runs itself again in a UTF-8 locale, with the bytes that it was given.
 */
public final class PlainLocale {
  private static final String SECOND_RUN = "VOLUTE_SECOND_RUN";
  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private PlainLocale() {}

  public static boolean isInUse() {
    return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
  }

  public static boolean hasGarbled(String[] args) {
    return isInUse()
        && System.getenv(SECOND_RUN) == null
        && Files.isReadable(COMMAND_LINE)
        && (String.join("", args) + System.getProperty("user.dir"))
            .chars()
            .anyMatch(letter -> letter > 127);
  }

  /**
   * Returns the exit code. This JVM cannot pass such bytes on, so a shell makes them from escapes.
   */
  public static int runAgain() throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder("exec");
    String line = new String(Files.readAllBytes(COMMAND_LINE), StandardCharsets.ISO_8859_1);
    for (String argument : line.substring(0, line.length() - 1).split("\0", -1)) {
      script.append(" \"$(printf '");
      argument.chars().forEach(code -> script.append(Numbers.format("\\%03o", code)));
      script.append("')\"");
    }
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script.toString()).inheritIO();
    builder.environment().putAll(Map.of("LC_ALL", "C.UTF-8", SECOND_RUN, "1"));
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.waitFor();
  }
}
