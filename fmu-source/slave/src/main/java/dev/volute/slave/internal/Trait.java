package dev.volute.slave.internal;

/** What sets a variable apart, beyond its role and its type. */
public enum Trait {
  /** A parameter, or what is calculated from it, may change during a run. */
  TUNABLE,
  /** An export can make an output of this local. */
  OPTIONAL_OUTPUT,
  /** The parameter picks one of the FMU's machines, from 1. */
  CHOICE,
  /** A value just outside the parameter's range leaves it to the FMU. */
  AUTOMATIC,
  /** Left to the FMU, the parameter takes the chosen machines' own value, and reads as that. */
  FOLLOWS_CHOICE
}
