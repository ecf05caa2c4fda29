package org.plumbline.generator.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputDirectoryTest {
  private static final byte[] CONTENT = {'x'};

  @TempDir Path folder;

  @Test
  void failureLeavesNothingBehind() throws IOException {
    OutputDirectory directory = new OutputDirectory(folder.resolve("new/kit"));
    Map<String, byte[]> files = new TreeMap<>(Map.of("a/b", CONTENT, "c".repeat(999), CONTENT));
    assertThrows(IOException.class, () -> directory.write(files));
    assertFalse(Files.exists(folder.resolve("new")));
  }

  @Test
  void fileThatAppearsMeanwhileIsKept() throws IOException {
    OutputDirectory directory = new OutputDirectory(folder);
    Path mine = Files.writeString(folder.resolve("Makefile"), "mine");
    assertThrows(
        IOException.class, () -> directory.write(Map.of("Makefile", CONTENT, "a", CONTENT)));
    assertEquals("mine", Files.readString(mine));
    assertFalse(Files.exists(folder.resolve("a")));
  }
}
