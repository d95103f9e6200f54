package dev.volute.export.internal.fmu;

import dev.volute.binaries.Platform;
import dev.volute.binaries.internal.Binary;
import dev.volute.binaries.internal.Machine;
import dev.volute.export.ExportOptions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the prebuilt libraries where importers look for them. */
final class Binaries {
  private static final int UNIVERSAL_MAGIC = 0xCAFEBABE;

  /** Each part of a universal binary starts on a page of 2^14 bytes. */
  private static final int PAGE_BITS = 14;

  private Binaries() {}

  /** Returns the platforms that were packed. */
  static List<Platform> addTo(
      Archive archive, String identifier, Machine machine, ExportOptions options) {
    List<Platform> packed = new ArrayList<>();
    Map<String, List<byte[]>> files = new LinkedHashMap<>();
    for (Platform platform : Platform.values()) {
      new Binary(machine, options.runtime(), options.fmiVersion(), platform)
          .bytes()
          .ifPresent(
              library -> {
                for (String folder :
                    options.fmiVersion() == 2 ? fmi2Folders(platform) : List.of(platform.tuple())) {
                  files
                      .computeIfAbsent(
                          "binaries/" + folder + "/" + identifier + platform.extension(),
                          path -> new ArrayList<>())
                      .add(library);
                }
                packed.add(platform);
              });
    }
    files.forEach(
        (path, parts) -> archive.add(path, parts.size() == 1 ? parts.get(0) : universal(parts)));
    return List.copyOf(packed);
  }

  /**
   * FMI 2 has one folder for both kinds of Mac, and since 2.0.5 one for ARM ones. ARM Linux takes
   * FMI 3's.
   */
  private static List<String> fmi2Folders(Platform platform) {
    return switch (platform) {
      case LINUX_X86_64 -> List.of("linux64");
      case LINUX_ARM64 -> List.of(platform.tuple());
      case WINDOWS_X86_64 -> List.of("win64");
      case MACOS_X86_64 -> List.of("darwin64");
      case MACOS_ARM64 -> List.of("darwin64", platform.tuple());
    };
  }

  /** Joins Mach-O libraries into one, as Apple's lipo does. */
  private static byte[] universal(List<byte[]> parts) {
    int page = 1 << PAGE_BITS;
    ByteBuffer file =
        ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length + page).sum() + page);
    file.putInt(UNIVERSAL_MAGIC).putInt(parts.size());
    int end = page;
    for (byte[] part : parts) {
      int start = (end + page - 1) / page * page;
      ByteBuffer header = ByteBuffer.wrap(part).order(ByteOrder.LITTLE_ENDIAN);
      int processor = header.getInt(4);
      int variant = header.getInt(8);
      file.putInt(processor).putInt(variant).putInt(start).putInt(part.length).putInt(PAGE_BITS);
      file.put(start, part);
      end = start + part.length;
    }
    return Arrays.copyOf(file.array(), end);
  }
}
