package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.volute.slave.FmuVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An FMU instance behind its raw FMI 2 functions. */
final class Instance implements AutoCloseable {
  static final int OK = 0;
  static final int WARNING = 1;
  static final int ERROR = 3;

  /** The fixed arguments of fmi2CallbackLogger. */
  public interface Logger extends Callback {
    void log(Pointer environment, String instance, int status, String category, String message);
  }

  final List<String> log = new ArrayList<>();
  private final Logger logger =
      (environment, instance, status, category, message) -> log.add(message);
  private final NativeLibrary library;
  private final Pointer handle;
  private final Map<String, Integer> references = new HashMap<>();

  Instance(Unpacked fmu) {
    this(fmu, 1, fmu.guid(), fmu.resources().toUri().toString());
  }

  /** The type is 0 for model exchange, and 1 for co-simulation. */
  Instance(Unpacked fmu, int type, String guid, String location) {
    fmu.elements("ScalarVariable")
        .forEach(
            variable ->
                references.put(
                    variable.getAttribute("name"),
                    Integer.valueOf(variable.getAttribute("valueReference"))));
    library = NativeLibrary.getInstance(fmu.library().toString());
    Memory callbacks = new Memory(5L * Long.BYTES);
    callbacks.clear();
    callbacks.setPointer(0, CallbackReference.getFunctionPointer(logger));
    handle =
        library
            .getFunction("fmi2Instantiate")
            .invokePointer(new Object[] {"test", type, guid, location, callbacks, 0, 0});
  }

  boolean exists() {
    return handle != null;
  }

  /** Calls an FMI function. Pass a size_t as a long. */
  int call(String function, Object... arguments) {
    return library
        .getFunction("fmi2" + function)
        .invokeInt(Stream.concat(Stream.of(handle), Stream.of(arguments)).toArray());
  }

  Instance start() {
    assertThat(List.of(call("EnterInitializationMode"), call("ExitInitializationMode")))
        .as("%s", log)
        .containsOnly(OK);
    return this;
  }

  int step(double time) {
    return call("DoStep", 0.0, time, 1);
  }

  int trySet(FmuVariable variable, double value) {
    return call(
        "Set" + typeOf(variable),
        new int[] {variable.reference()},
        1L,
        variable.kind() == FmuVariable.Kind.REAL ? new double[] {value} : new int[] {(int) value});
  }

  Instance set(FmuVariable variable, double value) {
    assertThat(trySet(variable, value)).as("%s", log).isEqualTo(OK);
    return this;
  }

  double get(FmuVariable variable) {
    double[] real = new double[1];
    int[] whole = new int[1];
    boolean isReal = variable.kind() == FmuVariable.Kind.REAL;
    assertThat(
            call(
                "Get" + typeOf(variable),
                new int[] {variable.reference()},
                1L,
                isReal ? real : whole))
        .as("%s", log)
        .isEqualTo(OK);
    return isReal ? real[0] : whole[0];
  }

  /** Sets an integer or a boolean of any FMU. */
  Instance set(String type, String name, int value) {
    assertThat(call("Set" + type, new int[] {reference(name)}, 1L, new int[] {value}))
        .as("%s", log)
        .isEqualTo(OK);
    return this;
  }

  boolean is(String name) {
    int[] value = new int[1];
    assertThat(call("GetBoolean", new int[] {reference(name)}, 1L, value)).isEqualTo(OK);
    return value[0] != 0;
  }

  /** Sets real variables of any FMU, by their names. */
  Instance set(Map<String, Double> values) {
    values.forEach(
        (name, value) ->
            assertThat(call("SetReal", new int[] {reference(name)}, 1L, new double[] {value}))
                .as("%s", log)
                .isEqualTo(OK));
    return this;
  }

  double get(String name) {
    double[] value = new double[1];
    assertThat(call("GetReal", new int[] {reference(name)}, 1L, value)).as("%s", log).isEqualTo(OK);
    return value[0];
  }

  int reference(String name) {
    return references.get(name);
  }

  double[] all() {
    return Stream.of(FmuVariable.values()).mapToDouble(this::get).toArray();
  }

  byte[] save() {
    PointerByReference state = new PointerByReference();
    long[] size = new long[1];
    call("GetFMUstate", state);
    call("SerializedFMUstateSize", state.getValue(), size);
    byte[] bytes = new byte[(int) size[0]];
    assertThat(call("SerializeFMUstate", state.getValue(), bytes, size[0])).isEqualTo(OK);
    call("FreeFMUstate", state);
    return bytes;
  }

  int restore(byte[] bytes) {
    PointerByReference state = new PointerByReference();
    int status =
        Math.max(
            call("DeSerializeFMUstate", bytes, (long) bytes.length, state),
            call("SetFMUstate", state.getValue()));
    call("FreeFMUstate", state);
    return status;
  }

  private static String typeOf(FmuVariable variable) {
    return switch (variable.kind()) {
      case REAL -> "Real";
      case BOOLEAN -> "Boolean";
      case INTEGER, ENUMERATION -> "Integer";
    };
  }

  @Override
  public void close() {
    library.getFunction("fmi2FreeInstance").invokeVoid(new Object[] {handle});
  }
}
