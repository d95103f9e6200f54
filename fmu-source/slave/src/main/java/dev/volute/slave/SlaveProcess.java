package dev.volute.slave;

import dev.volute.model.ParameterFile;
import dev.volute.model.ParameterSet;
import dev.volute.slave.internal.Coupling;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.javafmi.framework.FmiSimulation.Status;

/**
 * The child JVM of a java-runtime FMU: it serves the slave to backend_jvm.h.
 *
 * <p>Standard input is a two-way channel, so nothing that a JVM prints can get into the protocol.
 * Each message, either way, is one array of doubles indexed by value reference. In a request, slot
 * 0 is the step size and W is the flow to go on from, or NaN for the steady one. The three numbers
 * of {@link Coupling} follow. In a reply, slot 0 is the FMI status. The process thus keeps no
 * history, and it ends when the channel closes.
 */
public final class SlaveProcess {
  private static final FmuVariable[] VARIABLES = FmuVariable.values();

  private SlaveProcess() {}

  /** Takes the FMU's resources folder and the flow mode. */
  public static void main(String[] args) throws IOException {
    List<ParameterSet> sets = new ArrayList<>();
    for (int i = 1; Files.exists(Path.of(args[0], Values.setFileName(i))); i++) {
      sets.add(ParameterFile.parse(Files.readAllBytes(Path.of(args[0], Values.setFileName(i)))));
    }
    if (sets.isEmpty()) {
      throw new NoSuchFileException(Values.setFileName(1));
    }
    CompressorSlave slave = new CompressorSlave(sets, FlowMode.valueOf(args[1]));
    serve(slave, new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.in));
  }

  private static void serve(CompressorSlave slave, InputStream in, OutputStream out)
      throws IOException {
    byte[] bytes = new byte[(FmuVariable.END + 3) * Double.BYTES];
    DoubleBuffer message = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    out.write(bytes); // Tells the library that this Java works.
    while (in.readNBytes(bytes, 0, bytes.length) == bytes.length) {
      for (FmuVariable variable : VARIABLES) {
        if (variable.isSettable()) {
          slave.set(variable, message.get(variable.reference()));
        }
      }
      int end = FmuVariable.END;
      slave.resume(
          message.get(FmuVariable.W.reference()),
          new Coupling(message.get(end), message.get(end + 1), message.get(end + 2)));
      Status status = slave.doStep(message.get(0));
      message.put(0, status.code());
      for (FmuVariable variable : VARIABLES) {
        message.put(variable.reference(), slave.get(variable));
      }
      out.write(bytes);
    }
  }
}
