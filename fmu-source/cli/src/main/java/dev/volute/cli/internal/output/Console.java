package dev.volute.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.internal.Numbers;
import dev.volute.report.internal.Page;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command's two streams: results go to standard output, progress and warnings to the other. */
@Command
public final class Console {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private final List<String> warnings = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();

  /** Keeps text from a file from steering the terminal. */
  public static String plain(@Nullable String text) {
    return String.valueOf(text).replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }

  public void result(String text) {
    command.commandLine().getOut().println(plain(text));
  }

  public void note(String text) {
    command.commandLine().getErr().println(plain(text));
  }

  public void warn(String text) {
    warnings.add(text);
    note("Warning: " + text);
  }

  /** Prints a result that the user should act on. */
  public void advise(String text) {
    warnings.add(text);
    result(text);
  }

  /** Returns a page, with every warning and assumption on it that was printed. */
  public String html(Page page) {
    return page.warn(warnings).assume(assumptions).toHtml();
  }

  /** Runs FMUs. JavaFMI prints their log to standard output, which is for results. */
  public <T> T withFmuLog(Supplier<T> run) {
    PrintStream results = System.out;
    System.setOut(
        new PrintStream(System.err, true, UTF_8) {
          @Override
          public void println(@Nullable String line) {
            warn(String.valueOf(line).replaceFirst("^\\[.*?] ", ""));
          }
        });
    try {
      return run.get();
    } finally {
      System.setOut(results);
    }
  }

  /** Says what was understood of a file. */
  public void read(String summary, List<String> assumptions, List<String> warnings) {
    note(summary);
    assumed(assumptions);
    warnings.forEach(this::warn);
  }

  /** Tells of every fourth fit that is done. */
  public void progress(int done, int total) {
    if (done % 4 == 0) {
      note("Fitted " + done + " of " + total + " ...");
    }
  }

  public void assumed(List<String> assumptions) {
    this.assumptions.addAll(assumptions);
    if (!assumptions.isEmpty()) {
      note("Assumed: " + String.join("; ", assumptions) + ".");
    }
  }

  /** Writes a file's content, as it is, to standard output. */
  public void content(String text) {
    PrintWriter out = command.commandLine().getOut();
    out.print(text);
    out.flush();
  }

  /** Refuses the first of some options that was given. */
  public void refuseOptions(String reason, String... names) {
    for (String name : names) {
      requireUsage(
          !command.commandLine().getParseResult().hasMatchedOption(name),
          name + " " + reason + ". Leave it out.");
    }
  }

  /** Prints rows with their columns lined up. */
  public void table(List<? extends List<?>> rows) {
    String pattern =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    "%-"
                        + rows.stream()
                            .mapToInt(row -> String.valueOf(row.get(column)).length())
                            .max()
                            .orElseThrow()
                        + "s")
            .collect(Collectors.joining("  "));
    rows.forEach(row -> result(Numbers.format(pattern, row.toArray()).stripTrailing()));
  }

  public void requireUsage(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(command.commandLine(), message);
    }
  }
}
