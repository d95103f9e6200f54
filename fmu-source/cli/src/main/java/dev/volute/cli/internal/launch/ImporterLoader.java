package dev.volute.cli.internal.launch;

import dev.volute.export.Fmu;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Loads Volute afresh, together with JavaFMI. JavaFMI is LGPL, so the runnable jar holds it as a
 * whole, replaceable jar, which the JVM's own loader cannot see into.
 */
public final class ImporterLoader extends URLClassLoader {
  private final Map<String, byte[]> javaFmi = new HashMap<>();

  private ImporterLoader() {
    super(
        new URL[] {ImporterLoader.class.getProtectionDomain().getCodeSource().getLocation()},
        ClassLoader.getPlatformClassLoader());
    try (ZipInputStream jar =
        new ZipInputStream(Fmu.class.getResourceAsStream("lib/fmu-wrapper.jar"))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        javaFmi.put(entry.getName(), jar.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean hasJavaFmi() {
    ClassLoader loader = ImporterLoader.class.getClassLoader();
    return loader.getClass().getName().equals(ImporterLoader.class.getName())
        || loader.getResource("org/javafmi/wrapper/Simulation.class") != null;
  }

  public static void runMain(Class<?> main, String[] args) throws ReflectiveOperationException {
    ImporterLoader loader = new ImporterLoader();
    Thread.currentThread().setContextClassLoader(loader);
    loader.loadClass(main.getName()).getMethod("main", String[].class).invoke(null, (Object) args);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = javaFmi.get(name.replace('.', '/') + ".class");
    return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
  }
}
