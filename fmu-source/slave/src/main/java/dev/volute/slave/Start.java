package dev.volute.slave;

import java.util.EnumSet;
import java.util.Set;

/** How far a slave is in finding its first flow. start.h gives the rules. */
final class Start {
  private static final int INPUTS = 4;

  boolean isOpen = true; // the flow is still to be taken from the inputs and parameters
  boolean hasFlow;
  boolean isRunning; // initialisation has ended
  boolean hasStepped;
  private boolean hasEarlyInput;
  private final Set<FmuVariable> lateInputs = EnumSet.noneOf(FmuVariable.class);

  void reopen() {
    isOpen |= !hasStepped;
  }

  void noteInput(FmuVariable input) {
    hasEarlyInput |= !isRunning;
    if (!hasEarlyInput && lateInputs.add(input) && lateInputs.size() == INPUTS) {
      lateInputs.clear();
      reopen();
    }
  }

  Start copy() {
    Start copy = new Start();
    copy.isOpen = isOpen;
    copy.hasFlow = hasFlow;
    copy.isRunning = isRunning;
    copy.hasStepped = hasStepped;
    copy.hasEarlyInput = hasEarlyInput;
    copy.lateInputs.addAll(lateInputs);
    return copy;
  }
}
