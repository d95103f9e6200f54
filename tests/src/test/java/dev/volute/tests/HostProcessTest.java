package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.binaries.FmuRuntime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the FMU in small C hosts, which can be watched and killed. */
class HostProcessTest {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private static ProcessBuilder host(String name, FmuRuntime runtime) throws Exception {
    return Checkout.command(Checkout.compile(name), Unpacked.example(runtime).hostArguments());
  }

  @EachRuntime
  void theHostIsLeftAsItWas(FmuRuntime runtime) throws Exception {
    ProcessBuilder host = host("manners", runtime);
    host.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -verbose:class -Duser.language=de");
    assertThat(Checkout.run(host).done().err()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aKilledChildIsAnErrorThatAResetMends() throws Exception {
    Process host = host("waiting_host", FmuRuntime.JAVA).start();
    assertThat(tell(host, "step")).isEqualTo("0");
    host.children().forEach(ProcessHandle::destroyForcibly);
    assertThat(tell(host, "step")).isEqualTo("3");
    assertThat(host.errorReader().readLine()).contains("Java process ended", "reset the FMU");
    assertThat(tell(host, "reset")).isEqualTo("0");
    host.getOutputStream().close();
    assertThat(host.waitFor()).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void childrenEndWithAKilledHost() throws Exception {
    Process host = host("waiting_host", FmuRuntime.JAVA).start();
    tell(host, "step");
    List<ProcessHandle> children = host.children().toList();
    host.destroyForcibly().waitFor();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    // A child that nobody has reaped yet is still listed, but has no command any more.
    Predicate<ProcessHandle> runs = child -> child.info().command().isPresent();
    while (children.stream().anyMatch(runs) && System.nanoTime() < deadline) {
      Thread.sleep(20);
    }
    assertThat(children).hasSize(2).noneMatch(runs);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aJavaThatIsTooOldIsSkippedAndWithoutAnyTheMessageSaysWhatToDo(@TempDir Path folder)
      throws Exception {
    Path old =
        Files.writeString(
            Files.createDirectory(folder.resolve("bin")).resolve("java"),
            "#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2\nexit 1\n");
    assertThat(old.toFile().setExecutable(true)).isTrue();
    ProcessBuilder host = host("transient", FmuRuntime.JAVA);
    host.environment()
        .putAll(
            Map.of(
                "VOLUTE_JAVA",
                "/nowhere",
                "JAVA_HOME",
                folder.toString(),
                "PATH",
                old.getParent() + ":" + Path.of(Checkout.JAVA).getParent()));
    assertThat(Checkout.run(host).done().out()).isNotEmpty();

    host.environment().put("PATH", folder.toString());
    Checkout.run(host)
        .refused(
            1,
            "needs Java 17",
            "set VOLUTE_JAVA",
            "/nowhere cannot be run",
            "older than Java 17",
            "The PATH has no java");
  }

  private static String tell(Process host, String line) throws IOException {
    host.outputWriter().append(line).append('\n').flush();
    return host.inputReader().readLine();
  }

  @EachRuntime
  void aChildInheritsNoFilesAndForkedHostsShareNoChild(FmuRuntime runtime) throws Exception {
    assertThat(Checkout.run(host("forking_host", runtime)).done().err()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theChildStartsInAnyFolderUnderAMissingLocale(@TempDir Path folder) throws Exception {
    Unpacked fmu = Unpacked.example(FmuRuntime.JAVA);
    // The shell makes the name, which this JVM's own locale may not be able to.
    ProcessBuilder host =
        Checkout.command(
            "sh",
            "-c",
            "d=\"$1/$(printf 'j\\303\\266rg:b')\"; cp -r \"$2\" \"$d\" && \"$3\" \"$4\" \"$5\" \"$d\"; s=$?; rm -r \"$d\"; exit $s",
            "sh",
            folder,
            fmu.resources(),
            Checkout.compile("transient"),
            fmu.library(),
            fmu.guid());
    host.environment().put("LC_ALL", "xx_YY.UTF-8");
    assertThat(Checkout.run(host).done().out()).isNotEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aWaitingChildSleepsAndItsPageIsPrivateAndNameless() throws Exception {
    Process host = host("waiting_host", FmuRuntime.JAVA).start();
    tell(host, "step");
    ProcessHandle child = host.children().findAny().orElseThrow();
    Path page = Path.of("/proc/" + child.pid() + "/fd/3");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(page)))
        .isEqualTo("rw-------");
    assertThat(Files.readSymbolicLink(page).toString()).endsWith("(deleted)");
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Optional<Duration> used;
    do {
      used = child.info().totalCpuDuration();
      Thread.sleep(200);
    } while (!used.equals(child.info().totalCpuDuration()) && System.nanoTime() < deadline);
    assertThat(System.nanoTime()).as("it never stops using the CPU").isLessThan(deadline);
    host.getOutputStream().close();
    assertThat(host.waitFor()).isZero();
  }
}
