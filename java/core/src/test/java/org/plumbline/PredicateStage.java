package org.plumbline;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One stage of a predicate's cascade, to be called alone. */
record PredicateStage(String name, MethodHandle handle) {
  /** The stages in their order. Only the norm filter and the fixed-width one may be missing. */
  static List<PredicateStage> of(TestedPredicate predicate) {
    String stem = Character.toUpperCase(predicate.method.charAt(0)) + predicate.method.substring(1);
    MethodType type =
        MethodType.methodType(int.class, Collections.nCopies(predicate.arity(), double.class));
    List<PredicateStage> stages = new ArrayList<>();
    for (String pattern :
        List.of(
            "filter.%sNormFilter",
            "filter.%sFilter",
            "exact.%sSmallInteger",
            "interval.%sInterval",
            "exact.%sFixedWidth",
            "exact.%sExact")) {
      String name = "org.plumbline." + pattern.formatted(stem);
      try {
        MethodHandle sign = MethodHandles.lookup().findStatic(Class.forName(name), "sign", type);
        stages.add(new PredicateStage(name, sign.asSpreader(double[].class, predicate.arity())));
      } catch (ReflectiveOperationException e) {
        if (!(e instanceof ClassNotFoundException && name.matches(".*(NormFilter|FixedWidth)"))) {
          throw new AssertionError(e);
        }
      }
    }
    return stages;
  }

  int sign(double[] arguments) {
    try {
      return (int) handle.invokeExact(arguments);
    } catch (Throwable e) {
      throw new AssertionError(name + " failed on " + Arrays.toString(arguments), e);
    }
  }
}
