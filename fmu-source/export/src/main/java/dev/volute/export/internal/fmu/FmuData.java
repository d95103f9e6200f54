package dev.volute.export.internal.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.binaries.SourceFile;
import dev.volute.binaries.internal.Machine;
import dev.volute.binaries.internal.Variable;
import dev.volute.export.Fmu;
import dev.volute.export.internal.machines.Contents;
import dev.volute.export.internal.tables.Table;
import dev.volute.slave.FlowMode;
import dev.volute.slave.FmuVariable;
import dev.volute.slave.internal.Trait;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.Adler32;

/**
 * What tells one FMU from another, for the C library. fmu_data.h and data_file.h give the layout.
 */
@SuppressWarnings("deprecation") // SourceFile is deprecated only for users.
final class FmuData {

  private static final String MAGIC = "VOLUTE1\n";
  private static final int GUID_SIZE = 40;

  private final String guid;
  private final String choices;
  private final double[] numbers;

  FmuData(String identifier, Contents contents) {
    List<double[]> tables = contents.tables().stream().map(Table::numbers).toList();
    String content =
        Fmu.toolVersion()
            + contents.variables().size()
            + identifier
            + contents.options()
            + contents.defaults()
            + tables.stream().map(table -> table.length).toList()
            + contents.files().values();
    guid = "{" + UUID.nameUUIDFromBytes(content.getBytes(UTF_8)) + "}";
    List<Variable> variables = contents.variables();
    List<Variable> pickers =
        variables.stream().filter(variable -> variable.is(Trait.CHOICE)).toList();
    choices = pickers.stream().map(contents::listed).collect(Collectors.joining("\n"));
    DoubleStream.Builder all =
        DoubleStream.builder().add(contents.options().flow() == FlowMode.STATIC ? 1 : 0);
    pickers.forEach(picker -> all.add(contents.names(picker).size()));
    // Reference 0 is the time.
    Consumer<ToDoubleFunction<Variable>> addRow =
        value ->
            DoubleStream.concat(DoubleStream.of(0), variables.stream().mapToDouble(value))
                .forEach(all);
    addRow.accept(variable -> variable.role() == FmuVariable.Role.INPUT ? 1 : 0);
    addRow.accept(contents::start);
    contents
        .defaults()
        .forEach(defaults -> addRow.accept(variable -> defaults.getOrDefault(variable.key(), 0.0)));
    tables.forEach(table -> Arrays.stream(table).forEach(all));
    numbers = all.build().toArray();
  }

  String guid() {
    return guid;
  }

  /** Returns the native runtime as one C file, with this data compiled in. */
  String toSource(Machine machine, String identifier, int fmiVersion) {
    return SourceFile.of(machine, identifier, fmiVersion, guid, choices, numbers);
  }

  /** Returns resources/fmu_data.bin, which the prebuilt libraries read. */
  byte[] toBytes() {
    byte[] text = choices.getBytes(UTF_8);
    int textSize = (text.length / Double.BYTES + 1) * Double.BYTES;
    int checkedFrom = MAGIC.length() + Integer.BYTES;
    ByteBuffer file =
        ByteBuffer.allocate(
                checkedFrom + Integer.BYTES + GUID_SIZE + textSize + numbers.length * Double.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.put(MAGIC.getBytes(UTF_8)).putInt(0).putInt(textSize);
    file.put(Arrays.copyOf(guid.getBytes(UTF_8), GUID_SIZE)).put(Arrays.copyOf(text, textSize));
    file.asDoubleBuffer().put(numbers);
    Adler32 checksum = new Adler32();
    checksum.update(file.array(), checkedFrom, file.capacity() - checkedFrom);
    return file.putInt(MAGIC.length(), (int) checksum.getValue()).array();
  }
}
