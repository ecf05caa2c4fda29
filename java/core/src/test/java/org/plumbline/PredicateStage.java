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
  private static final List<String> MAIN = List.of("orient2d", "orient3d", "incircle", "insphere");
  private static final List<String> FIRST_OF_MAIN =
      List.of(
          "filter.%sNormFilter",
          "exact.%sSmallInteger",
          "exact.%sWord",
          "filter.%sPermanentFilter",
          "filter.%sFilter",
          "exact.%sSingleLimb",
          "filter.%sCompensated");
  private static final List<String> FIRST =
      List.of(
          "filter.%sFilter", "exact.%sSmallInteger", "exact.%sSingleLimb", "interval.%sInterval");
  private static final List<String> LATER =
      List.of("exact.%sFixedWidth", "exact.%sWideRange", "exact.%sExact");
  private static final String OPTIONAL = ".*(Word|PermanentFilter|SingleLimb|FixedWidth)";

  /**
   * The stages in their order. Only the permanent filter and those on words and limbs may be
   * missing.
   */
  static List<PredicateStage> of(TestedPredicate predicate) {
    String stem = Character.toUpperCase(predicate.method.charAt(0)) + predicate.method.substring(1);
    MethodType type =
        MethodType.methodType(int.class, Collections.nCopies(predicate.arity(), double.class));
    List<PredicateStage> stages = new ArrayList<>();
    List<String> patterns =
        new ArrayList<>(MAIN.contains(predicate.method) ? FIRST_OF_MAIN : FIRST);
    patterns.addAll(LATER);
    for (String pattern : patterns) {
      String name = "org.plumbline." + pattern.formatted(stem);
      try {
        MethodHandle sign = MethodHandles.lookup().findStatic(Class.forName(name), "sign", type);
        stages.add(new PredicateStage(name, sign.asSpreader(double[].class, predicate.arity())));
      } catch (ReflectiveOperationException e) {
        if (!(e instanceof ClassNotFoundException && name.matches(OPTIONAL))) {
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
