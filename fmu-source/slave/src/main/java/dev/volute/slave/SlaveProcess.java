package dev.volute.slave;

import dev.volute.model.internal.lines.Tilt;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * The child JVM of a java-runtime FMU: it serves the slave to backend_jvm.h, through a {@link
 * SharedPage}.
 *
 * <p>Each message, either way, is one array of doubles indexed by value reference. In a request,
 * slot 0 is the step size, W is the flow to go on from or NaN for the steady one, and the two
 * numbers of a {@link Tilt} follow. In a reply, slot 0 is the FMI status. The process thus keeps no
 * history.
 *
 * @deprecated Public only so that the FMU can start it.
 */
@Deprecated
public final class SlaveProcess {
  private SlaveProcess() {}

  /** Runs in the FMU's resources folder, until the host closes standard input. */
  public static void main(String[] args) throws IOException {
    CompressorSlave slave = new CompressorSlave();
    // Standard input is a two-way channel, so nothing that a JVM prints can get into it.
    SharedPage page =
        new SharedPage(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.in));
    double[] message = new double[FmuVariable.END + 2];
    while (page.receive(message)) {
      int status = slave.serve(message).code();
      message[0] = status;
      page.reply(message);
    }
  }
}
