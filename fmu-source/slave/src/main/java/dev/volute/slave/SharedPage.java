package dev.volute.slave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The child's end of the memory page that it shares with the host. shared_page.h describes the
 * protocol, and has the same layout.
 */
final class SharedPage {
  private static final int SIZE = 4096;
  private static final int REQUESTS = 0;
  private static final int REPLIES = 64;
  private static final int CHILD_SLEEPS = 128;
  private static final int HOST_SLEEPS = 132;
  private static final int MESSAGE = 192;
  private static final VarHandle INT =
      MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.nativeOrder());

  /** It waits this long for a request before it sleeps, in ns: a few wake-ups. */
  private static final long PATIENCE = 50_000;

  /** After this long, in ns, it offers its core to the host or to another instance as it waits. */
  private static final long SELFISH = 2000;

  /** After waiting in vain, it sleeps at once for up to this many requests. */
  private static final int LONGEST_PAUSE = 256;

  private final InputStream in;
  private final OutputStream out;
  private final ByteBuffer page;
  private final DoubleBuffer message;
  private int served;
  private int pause;
  private int pauseLeft;

  /** Reads the page's path from the channel, and tells the host that this Java works. */
  SharedPage(InputStream in, OutputStream out) throws IOException {
    this.in = in;
    this.out = out;
    DataInputStream channel = new DataInputStream(in);
    byte[] path = new byte[channel.readUnsignedShort()];
    channel.readFully(path);
    try (FileChannel file =
        FileChannel.open(
            Path.of(new String(path, UTF_8)), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      page = file.map(FileChannel.MapMode.READ_WRITE, 0, SIZE);
    }
    message = page.slice(MESSAGE, SIZE - MESSAGE).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    out.write(0);
  }

  /** Waits for the next request. Returns false once the host is gone. */
  boolean receive(double[] request) throws IOException {
    if (!arrivesSoon()) {
      // The host sends a byte exactly if it is the one that clears the flag.
      do {
        INT.setVolatile(page, CHILD_SLEEPS, 1);
        boolean isAwake = hasRequest() && (int) INT.getAndSet(page, CHILD_SLEEPS, 0) == 1;
        if (!isAwake && in.read() < 0) {
          return false;
        }
      } while (!hasRequest());
    }
    message.get(0, request);
    return true;
  }

  void reply(double[] reply) throws IOException {
    message.put(0, reply);
    INT.setVolatile(page, REPLIES, ++served);
    if ((int) INT.getVolatile(page, HOST_SLEEPS) == 1
        && (int) INT.getAndSet(page, HOST_SLEEPS, 0) == 1) {
      out.write(0);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck")
  private boolean arrivesSoon() {
    if (pauseLeft > 0) {
      pauseLeft--;
      return false;
    }
    long begin = System.nanoTime();
    long waited = 0;
    while (waited < PATIENCE && !hasRequest()) {
      if (waited > SELFISH) {
        Thread.yield();
      }
      waited = System.nanoTime() - begin;
    }
    pause = waited < PATIENCE ? 0 : Math.min(2 * pause + 1, LONGEST_PAUSE);
    pauseLeft = pause / 2;
    return waited < PATIENCE;
  }

  private boolean hasRequest() {
    return (int) INT.getVolatile(page, REQUESTS) != served;
  }
}
