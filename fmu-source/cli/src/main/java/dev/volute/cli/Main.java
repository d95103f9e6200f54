package dev.volute.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.cli.internal.commands.BuildCommand;
import dev.volute.cli.internal.commands.CalibrateCommand;
import dev.volute.cli.internal.commands.CompareCommand;
import dev.volute.cli.internal.commands.ConvertCommand;
import dev.volute.cli.internal.commands.ExportCommand;
import dev.volute.cli.internal.commands.ExtendCommand;
import dev.volute.cli.internal.commands.FitCommand;
import dev.volute.cli.internal.commands.MatchCommand;
import dev.volute.cli.internal.commands.ModelicaCommand;
import dev.volute.cli.internal.commands.SimulateCommand;
import dev.volute.cli.internal.commands.SimulinkCommand;
import dev.volute.cli.internal.commands.TraceCommand;
import dev.volute.cli.internal.commands.ValidateCommand;
import dev.volute.cli.internal.launch.ImporterLoader;
import dev.volute.cli.internal.launch.PlainLocale;
import dev.volute.cli.internal.output.Console;
import dev.volute.export.Fmu;
import dev.volute.model.VoluteException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code volute} command. */
@Command(
    name = "volute",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    description = "Turns a turbocharger's measured maps into FMUs. Start with: volute build MAP",
    subcommands = {
      BuildCommand.class,
      FitCommand.class,
      ExportCommand.class,
      ModelicaCommand.class,
      SimulinkCommand.class,
      ExtendCommand.class,
      SimulateCommand.class,
      ValidateCommand.class,
      CompareCommand.class,
      MatchCommand.class,
      CalibrateCommand.class,
      ConvertCommand.class,
      TraceCommand.class
    })
public final class Main {
  private static final int FAILURE = 1;
  private static final int WRONG_USAGE = 2;

  /** What a shell reports of a tool whose reader, such as head, has had enough. */
  private static final int CLOSED_PIPE = 141;

  private Main() {}

  /** Exits with 0 when done, 1 on bad input or failure, and 2 on wrong usage. */
  public static void main(String[] args) throws ReflectiveOperationException {
    // Libraries must not write numbers or messages in the user's language.
    Locale.setDefault(Locale.ROOT);

    if (PlainLocale.hasGarbled(args)) {
      System.exit(runAgain());
    } else if (args.length > 0 && args[0].equals("simulate") && !ImporterLoader.hasJavaFmi()) {
      ImporterLoader.runMain(Main.class, args);
    } else {
      System.exit(execute(args));
    }
  }

  private static int runAgain() {
    try {
      return PlainLocale.runAgain();
    } catch (IOException | InterruptedException e) {
      System.err.println(
          "volute: the locale C cannot hold the accents in this command. Set LC_ALL to a UTF-8 locale.");
      return FAILURE;
    }
  }

  private static int execute(String[] args) {
    CommandLine command = commandLine();
    if (PlainLocale.isInUse()) {
      command
          .setOut(new PrintWriter(System.out, true, UTF_8))
          .setErr(new PrintWriter(System.err, true, UTF_8));
    }
    int exit = command.execute(args);
    command.getOut().flush();
    if (System.out.checkError() && isPipeClosed()) {
      return CLOSED_PIPE;
    } else if (System.out.checkError()) {
      System.err.println("volute: cannot write to standard output, so the result is incomplete.");
      return FAILURE;
    }
    return exit;
  }

  /** A PrintStream hides why it failed, so this writes once more. */
  private static boolean isPipeClosed() {
    try {
      new FileOutputStream(FileDescriptor.out).write('\n');
      return false;
    } catch (IOException e) {
      return String.valueOf(e.getMessage()).contains("pipe");
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((error, args) -> explainUsage(error))
        .setExecutionExceptionHandler(
            (error, command, parsed) -> explainFailure(error, command.getErr()));
  }

  private static int explainUsage(ParameterException error) {
    CommandLine command = error.getCommandLine();
    command.getErr().println("volute: " + Console.plain(error.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(error, command.getErr());
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("See `volute " + command.getCommandName() + " --help`.");
    }
    return WRONG_USAGE;
  }

  private static int explainFailure(Exception error, PrintWriter err) {
    if (error instanceof InvalidPathException path) {
      err.println("volute: " + Console.plain(path.getInput()) + " cannot be a file's name here.");
    } else if (error instanceof VoluteException) {
      err.println("volute: " + Console.plain(error.getMessage()));
    } else if (System.getenv("VOLUTE_DEBUG") == null) {
      err.println(
          "volute: internal error: "
              + error
              + ". Set VOLUTE_DEBUG=1 to see where, and please report it.");
    } else {
      error.printStackTrace(err);
    }
    return FAILURE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Volute " + Fmu.toolVersion()};
    }
  }
}
