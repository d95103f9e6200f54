package dev.volute.tests;

import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapReader;
import dev.volute.model.Compressor;
import dev.volute.model.Conditions;
import dev.volute.model.Duct;
import dev.volute.model.MapExtent;
import dev.volute.model.OperatingPoint;
import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.model.internal.Gases;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.turbine.TurbineModel;
import dev.volute.model.internal.turbine.TurbineSet;
import dev.volute.model.internal.turbine.Vanes;
import dev.volute.slave.FmuVariable;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.w3c.dom.Element;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a release promises, as lines of text. {@link ReleasesTest} holds every later build to the
 * lines in tests/released. docs/architecture.md says how to record a release.
 */
final class Release {
  static final Path FOLDER = Checkout.ROOT.resolve("tests/released");
  static final Path FROZEN_FILES = Checkout.ROOT.resolve("fmu-source/model/src/test/resources");

  private Release() {}

  /** Records the build on the class path under a name, such as its commit. */
  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectories(FOLDER.resolve(args[0]));
    Files.write(folder.resolve("surface.txt"), surface(Checkout.ROOT.resolve("target/volute.jar")));
    List<String> results = new ArrayList<>();
    try (Stream<Path> files = Files.walk(FROZEN_FILES)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        results.addAll(results(file.getParent().getFileName() + "/" + file.getFileName()));
      }
    }
    Files.write(folder.resolve("results.txt"), results);
  }

  /** Lists the commands, options, FMU variables, and public classes and members. */
  static SortedSet<String> surface(Path jar) throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    new CommandLine(Class.forName("dev.volute.cli.Main"))
        .getSubcommands()
        .values()
        .forEach(command -> addCommand(command.getCommandSpec(), lines));
    for (FmuVariable variable : FmuVariable.values()) {
      lines.add(
          Numbers.format(
              "variable %s: reference %d, %s, %s, unit [%s]",
              variable.fmiName(),
              variable.reference(),
              variable.role(),
              variable.kind(),
              variable.unit()));
    }
    TurbineSet turbine = TurbineSet.read(Checkout.EXAMPLE_TURBINE);
    addVariables("turbine", Unpacked.of(turbine, Gases.EXHAUST), lines);
    addVariables("turbocharger", Unpacked.of(turbine, Gases.EXHAUST, Checkout.exampleSet()), lines);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
        if (entry.matches("dev/volute/[\\w/$]+\\.class") && !entry.contains("/internal/")) {
          addClass(Class.forName(entry.replace(".class", "").replace('/', '.')), lines);
        }
      }
    }
    return lines;
  }

  /** Takes them from the model description, as an importer does. */
  private static void addVariables(String machine, Unpacked fmu, Set<String> lines) {
    for (Element variable : fmu.elements("ScalarVariable")) {
      Element type = (Element) variable.getElementsByTagName("*").item(0);
      lines.add(
          Numbers.format(
              "%s variable %s: reference %s, %s, %s, unit [%s]",
              machine,
              variable.getAttribute("name"),
              variable.getAttribute("valueReference"),
              variable.getAttribute("causality"),
              type.getTagName(),
              type.getAttribute("unit")));
    }
  }

  private static void addCommand(CommandSpec command, Set<String> lines) {
    String start = "command " + command.name();
    command
        .options()
        .forEach(
            option ->
                Stream.of(option.names())
                    .forEach(name -> addArgument(start + " " + name, option, lines)));
    command
        .positionalParameters()
        .forEach(file -> addArgument(start + " #" + file.index(), file, lines));
    // A new argument that is required would break every old command line.
    lines.add(start + " requires " + command.args().stream().filter(ArgSpec::required).count());
  }

  private static void addArgument(String start, ArgSpec argument, Set<String> lines) {
    lines.add(start + " takes " + argument.arity());
    if (argument.completionCandidates() != null) {
      argument
          .completionCandidates()
          .forEach(choice -> lines.add(start + " " + choice.toLowerCase(Locale.ROOT)));
    }
  }

  private static void addClass(Class<?> type, Set<String> lines) {
    if (!isVisible(type)) {
      return;
    }
    String start = "class " + type.getName();
    lines.add(type.toGenericString());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .forEach(parent -> lines.add(start + " is a " + parent));
    Stream.of(type.getDeclaredFields())
        .filter(Release::isVisible)
        .forEach(field -> lines.add(field.toGenericString()));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(Release::isVisible)
        .forEach(member -> lines.add(member.toGenericString()));
    if (type.isInterface()) {
      // A new abstract method would break every class that implements it.
      lines.add(
          start
              + " asks for "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  /** Opens a frozen set or trace, and returns lines of its name and of numbers. */
  static List<String> results(String frozenFile) {
    Path file = FROZEN_FILES.resolve(frozenFile);
    List<DoubleStream> rows =
        frozenFile.endsWith(".trace")
            ? results(MapReader.read(file))
            : TurbineSet.isIn(file)
                ? results(TurbineSet.read(file))
                : results(ParameterFile.read(file));
    return rows.stream()
        .map(
            row ->
                row.mapToObj(value -> Numbers.exact(Numbers.round(value, 10)))
                    .collect(Collectors.joining(" ", frozenFile + " ", "")))
        .toList();
  }

  private static List<DoubleStream> results(CompressorMap traced) {
    return traced.points().stream()
        .map(
            point ->
                DoubleStream.of(
                    point.speed(), point.flow(), point.pressureRatio(), point.efficiency()))
        .toList();
  }

  /** Runs each position of the vanes from rest to overspeed, in exhaust gas. */
  private static List<DoubleStream> results(TurbineSet set) {
    List<DoubleStream> rows = new ArrayList<>();
    TurbineModel turbine = new TurbineModel(set, Gases.EXHAUST);
    for (Vanes vanes : set.positions()) {
      for (double speed : new double[] {0, 0.15, 0.55, 0.9, 1.2}) {
        for (double ratio : new double[] {1.05, 1.5, 2.5, 6}) {
          TurbineModel.State state = turbine.at(speed * set.topSpeed(), ratio, vanes.position());
          rows.add(
              DoubleStream.of(
                  vanes.position(), speed, ratio, state.flow(), state.swirl(), state.efficiency()));
        }
      }
    }
    return rows;
  }

  /** Runs a compressor from rest to overspeed, and from reverse flow to choke. */
  private static List<DoubleStream> results(ParameterSet set) {
    MapExtent map = set.basis().map();
    Duct duct = Duct.around(set.basis().impeller());
    List<DoubleStream> rows = new ArrayList<>();
    for (double speed : new double[] {0, 0.15, 0.55, 0.9, 1.2}) {
      Compressor.Running running =
          set.compressor()
              .in(new Conditions(95_000, 95_000 * (0.9 + speed), 305, speed * map.maxSpeed()));
      for (double share : new double[] {-0.2, 0.02, 0.2, 0.5, 0.9}) {
        double flow = share * map.maxFlow();
        OperatingPoint point = running.at(flow);
        rows.add(
            DoubleStream.of(
                speed,
                share,
                running.steadyFlow(),
                running.acceleration(flow, duct),
                running.flowAfter(flow, duct, 1e-3),
                point.efficiency(),
                point.outletTemperature(),
                point.torque(),
                point.surgeMargin(),
                point.chokeMargin(),
                point.region().number()));
      }
    }
    return rows;
  }
}
