package org.plumbline.generator.java;

import com.google.googlejavaformat.java.Formatter;
import com.google.googlejavaformat.java.FormatterException;
import java.util.List;
import java.util.stream.Stream;

/** A generated class of static members, not yet formatted. */
public record JavaClass(
    String packageName, String name, String javadoc, String fields, String methods) {
  /** What generated code may use; the formatter drops the imports that a class does not need. */
  private static final List<String> IMPORTS =
      List.of("java.math.BigInteger", "org.plumbline.exact.Finite", "org.plumbline.filter.Sign");

  /** The path of the source file below the source root. */
  public String path() {
    return packageName.replace('.', '/') + "/" + name + ".java";
  }

  /** The declaration of the class, with these modifiers. */
  public String declaration(String modifiers) {
    return "/** %s */\n%s class %s {\n%s\nprivate %s() {}\n\n%s}\n"
        .formatted(javadoc, modifiers, name, fields, name, methods);
  }

  /** The formatted source file. */
  public String source(String header, List<String> moreImports) {
    return source(header, moreImports, "public final");
  }

  /** The same, with these modifiers. */
  public String source(String header, List<String> moreImports, String modifiers) {
    StringBuilder text = new StringBuilder("// " + header + "\npackage " + packageName + ";\n\n");
    for (List<String> imports : List.of(IMPORTS, moreImports)) {
      imports.stream()
          .filter(
              imported ->
                  !imported.startsWith(packageName)
                      || imported.lastIndexOf('.') != packageName.length())
          .forEach(imported -> text.append("import ").append(imported).append(";\n"));
    }
    return format(text + "\n" + declaration(modifiers));
  }

  /** The formatted source of a class that uses nothing of the library, perhaps in no package. */
  public String standaloneSource(String header, List<String> moreImports) {
    StringBuilder text = new StringBuilder("// " + header + "\n");
    text.append(packageName.isEmpty() ? "\n" : "package " + packageName + ";\n\n");
    Stream.concat(IMPORTS.stream(), moreImports.stream())
        .filter(imported -> imported.startsWith("java."))
        .forEach(imported -> text.append("import ").append(imported).append(";\n"));
    return format(text + "\n" + declaration("public final"));
  }

  /** The source as the project's formatter leaves it. */
  public static String format(String source) {
    try {
      return new Formatter().formatSourceAndFixImports(source);
    } catch (FormatterException e) {
      throw new IllegalStateException("generated Java does not parse:\n" + source, e);
    }
  }
}
