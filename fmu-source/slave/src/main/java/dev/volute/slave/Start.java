package dev.volute.slave;

import java.util.EnumSet;
import java.util.Set;

/** How far a slave is in finding its first flow. start.h states the rules. */
final class Start {
  private static final Set<FmuVariable> INPUTS = EnumSet.range(FmuVariable.P_IN, FmuVariable.N);

  private enum Stage {
    DUE,
    WAITING,
    TAKEN
  }

  private Stage stage = Stage.DUE;
  private boolean isInitializing = true;
  private boolean timeHasMoved;

  /** Empty once an input was set in time. */
  private final Set<FmuVariable> awaitedInputs = EnumSet.copyOf(INPUTS);

  boolean isDue() {
    return stage == Stage.DUE;
  }

  boolean isWaiting() {
    return stage == Stage.WAITING;
  }

  void endInitialization() {
    isInitializing = false;
  }

  void again() {
    if (!timeHasMoved) {
      stage = Stage.DUE;
    }
  }

  void noteInput(FmuVariable input) {
    if (isInitializing) {
      awaitedInputs.clear();
    } else if (awaitedInputs.remove(input) && awaitedInputs.isEmpty()) {
      awaitedInputs.addAll(INPUTS);
      again();
    }
  }

  void noteAttempt(boolean foundFlow) {
    if (!isInitializing) {
      stage = foundFlow ? Stage.TAKEN : Stage.WAITING;
    }
  }

  void noteStep(double step, boolean usable) {
    timeHasMoved |= step > 0;
    if (usable) {
      stage = Stage.TAKEN;
    }
  }

  Start copy() {
    Start copy = new Start();
    copy.stage = stage;
    copy.isInitializing = isInitializing;
    copy.timeHasMoved = timeHasMoved;
    copy.awaitedInputs.retainAll(awaitedInputs);
    return copy;
  }
}
