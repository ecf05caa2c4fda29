package org.plumbline.verifier.audit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.util.TraceClassVisitor;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Link;

/** Disassembles the classes of the jar, as they are asked for, into build/listings. */
final class Listings {
  private final Path root;
  private final Map<String, List<String>> written = new HashMap<>();

  Listings(Path root) {
    this.root = root;
  }

  Link linkTo(JarMethod method) {
    String path = "build/listings/" + method.owner().name.replace('/', '.') + ".txt";
    List<String> lines = written.computeIfAbsent(path, unused -> write(method.owner(), path));
    String header = " " + method.code().name + method.code().desc;
    int line = 0;
    while (!lines.get(line).contains(header)) {
      line++;
    }
    return new Link("bytecode listing", path, line + 1);
  }

  private List<String> write(ClassNode type, String path) {
    StringWriter text = new StringWriter();
    type.accept(new TraceClassVisitor(new PrintWriter(text)));
    Host.write(root.resolve(path), text.toString());
    return text.toString().lines().toList();
  }
}
