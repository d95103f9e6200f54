package dev.volute.binaries;

/** An operating system and processor that an FMU can have a binary for. */
public enum Platform {
  LINUX_X86_64("x86_64-linux", "x86_64-linux-gnu.2.17", ".so"),
  LINUX_ARM64("aarch64-linux", "aarch64-linux-gnu.2.17", ".so"),
  WINDOWS_X86_64("x86_64-windows", "x86_64-windows-gnu", ".dll"),
  MACOS_X86_64("x86_64-darwin", "x86_64-macos.11.0", ".dylib"),
  MACOS_ARM64("aarch64-darwin", "aarch64-macos.11.0", ".dylib");

  private final String tuple;
  private final String zigTarget;
  private final String extension;

  Platform(String tuple, String zigTarget, String extension) {
    this.tuple = tuple;
    this.zigTarget = zigTarget;
    this.extension = extension;
  }

  static Platform host() {
    String system = System.getProperty("os.name");
    boolean arm = System.getProperty("os.arch").equals("aarch64");
    if (system.startsWith("Windows")) {
      return WINDOWS_X86_64;
    } else if (system.startsWith("Mac")) {
      return arm ? MACOS_ARM64 : MACOS_X86_64;
    }
    return arm ? LINUX_ARM64 : LINUX_X86_64;
  }

  /** Returns FMI 3's name for it. */
  public String tuple() {
    return tuple;
  }

  public String extension() {
    return extension;
  }

  String zigTarget() {
    return zigTarget;
  }
}
