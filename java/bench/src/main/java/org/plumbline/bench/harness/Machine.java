package org.plumbline.bench.harness;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Describes the hardware and the JVM, for the line under each section. */
public final class Machine {
  private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

  private Machine() {}

  public static String describe() throws IOException {
    List<String> info = Files.isReadable(CPU_INFO) ? Files.readAllLines(CPU_INFO) : List.of();
    return field(info, "model name").orElse(System.getProperty("os.arch"))
        + field(info, "cpu family").map(family -> " (family " + family + ")").orElse("")
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " processors, load average "
        + Figures.number(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage())
        + ", "
        + System.getProperty("os.name")
        + ", "
        + System.getProperty("java.vm.name")
        + " "
        + System.getProperty("java.version");
  }

  private static Optional<String> field(List<String> info, String name) {
    return info.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}
