package org.plumbline.verifier.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.tools.ExecFileLoader;
import org.objectweb.asm.Opcodes;
import org.plumbline.verifier.audit.Audit.Status;

/** Which methods of a jar the tests executed. A run of other class files counts for nothing. */
record Coverage(Map<String, Boolean> executed) {
  static Coverage read(Path executions, Path jar) throws IOException {
    ExecFileLoader loader = new ExecFileLoader();
    loader.load(executions.toFile());
    CoverageBuilder builder = new CoverageBuilder();
    new Analyzer(loader.getExecutionDataStore(), builder).analyzeAll(jar.toFile());
    Map<String, Boolean> executed = new HashMap<>();
    for (IClassCoverage type : builder.getClasses()) {
      for (IMethodCoverage method : type.getMethods()) {
        executed.put(
            type.getName().replace('/', '.') + "." + method.getName() + method.getDesc(),
            method.getMethodCounter().getCoveredCount() > 0);
      }
    }
    return new Coverage(executed);
  }

  /** A record's constructor that calls that of Record, and otherwise only stores each field. */
  private static boolean isConstructorByJavac(JarMethod method) {
    long length =
        Stream.of(method.code().instructions.toArray()).filter(i -> i.getOpcode() >= 0).count();
    return method.code().name.equals("<init>")
        && method.owner().recordComponents != null
        && length == 3 + 3L * method.owner().recordComponents.size();
  }

  /** JaCoCo leaves out the rest of what javac writes for a record or an enum. */
  boolean isWrittenByJavac(JarMethod method) {
    return (method.owner().access & (Opcodes.ACC_RECORD | Opcodes.ACC_ENUM)) != 0
        && (!executed.containsKey(method.id()) || isConstructorByJavac(method));
  }

  Status status(JarMethod method) {
    return executed.getOrDefault(method.id(), false) ? Status.TESTED : Status.UNCHECKED;
  }
}
