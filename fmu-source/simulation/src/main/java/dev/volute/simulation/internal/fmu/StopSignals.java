package dev.volute.simulation.internal.fmu;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets Ctrl-C and SIGTERM end the program only between two steps. As the JVM shuts down, JavaFMI
 * unloads the FMU's library, which would crash a call that is still in it.
 */
public final class StopSignals {
  private static final ReentrantLock IN_FMU = new ReentrantLock(true);

  /** A thread that does not come to a step this soon is busy elsewhere. */
  private static final int PATIENCE_S = 3;

  private StopSignals() {}

  /** Java has no supported way to see a signal before shutdown begins, so this uses reflection. */
  public static void install() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object stop =
          Proxy.newProxyInstance(
              StopSignals.class.getClassLoader(),
              new Class<?>[] {handler},
              (proxy, method, arguments) -> {
                boolean unused = IN_FMU.tryLock(PATIENCE_S, TimeUnit.SECONDS);
                System.exit(128 + (int) signal.getMethod("getNumber").invoke(arguments[0]));
                return null;
              });
      for (String name : List.of("INT", "TERM", "HUP")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), stop);
      }
    } catch (ReflectiveOperationException noSuchSignalHere) {
      // Windows has no HUP. The JVM's own handling stays for whatever is left.
    }
  }

  @SuppressWarnings("LockNotBeforeTry")
  static void holdOff() {
    IN_FMU.lock();
  }

  static void allow() {
    IN_FMU.unlock();
  }

  /** Does not return if a signal is waiting. */
  @SuppressWarnings("LockNotBeforeTry")
  static void allowNow() {
    if (IN_FMU.hasQueuedThreads()) {
      while (IN_FMU.isHeldByCurrentThread()) {
        IN_FMU.unlock();
      }
      IN_FMU.lock();
    }
  }
}
