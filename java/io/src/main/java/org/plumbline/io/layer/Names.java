package org.plumbline.io.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Gives out names of fields that differ in more than their case, as SQL and dBase need. */
public final class Names {
  private final Set<String> taken = new HashSet<>();
  private final int mostBytes;

  public Names() {
    this(Integer.MAX_VALUE);
  }

  /** Names will be no longer than this in UTF-8. */
  public Names(int mostBytes) {
    this.mostBytes = mostBytes;
  }

  public Names reserve(Collection<String> names) {
    names.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    return this;
  }

  /** The wanted name if it is free, and otherwise one like name_2. */
  public String take(String wanted) {
    String base = wanted.isEmpty() ? "field" : wanted.replace('\0', '_');
    String name = shortened(base, mostBytes);
    for (int i = 2; !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
      String suffix = "_" + i;
      name = shortened(base, mostBytes - suffix.length()) + suffix;
    }
    return name;
  }

  /** As many whole characters as fit in so many bytes of UTF-8. */
  public static String shortened(String text, int bytes) {
    byte[] all = text.getBytes(UTF_8);
    if (all.length <= bytes) {
      return text;
    }
    int end = bytes;
    while ((all[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(all, 0, end, UTF_8);
  }
}
