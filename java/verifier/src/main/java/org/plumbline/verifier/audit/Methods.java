package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.generator.bytecode.ClassForms;
import org.plumbline.verifier.audit.Audit.Constant;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Link;
import org.plumbline.verifier.audit.Audit.Method;
import org.plumbline.verifier.audit.Audit.Status;
import org.plumbline.verifier.audit.Audit.Theorem;

/** Gives each method of the core jar the status that the checks have earned it. */
record Methods(
    Path root,
    JarCode code,
    Theorems theorems,
    Covered covered,
    List<Contract> contracts,
    Coverage coverage,
    Listings listings) {

  /** The public methods, their stages, and any other method with a proof of its own. */
  List<Method> all() {
    Set<JarMethod> listed = new LinkedHashSet<>();
    code.methods().stream().filter(code::isExported).forEach(listed::add);
    List.copyOf(listed).forEach(method -> listed.addAll(stages(method)));
    code.methods().stream().filter(this::isProved).forEach(listed::add);
    return listed.stream().map(this::describe).toList();
  }

  /** A proof of a stage says nothing of its caller, which needs its own. */
  private Status status(JarMethod method) {
    boolean needsClaim = code.isExported(method) || covered.isClaimed(method);
    if (needsClaim ? covered.contains(method) : hasTheorem(method)) {
      return Status.COQ;
    } else if (ClassForms.isFixed(method.owner())) {
      return Status.TRUSTED;
    }
    boolean closedByKey =
        contracts.stream()
            .anyMatch(c -> c.status() == Status.KEY && c.method().equals(method.name()));
    return closedByKey ? Status.KEY : coverage.status(method);
  }

  private boolean hasTheorem(JarMethod method) {
    return !theorems.about(method).isEmpty();
  }

  private boolean isProved(JarMethod method) {
    return status(method).compareTo(Status.KEY) <= 0;
  }

  /**
   * The callees with a theorem of their own. If the method has none, also those that it relies on
   * unproved: where its calls leave the exported package, or reach another public method.
   */
  private List<JarMethod> stages(JarMethod method) {
    Set<JarMethod> direct =
        code.reachable(method, m -> code.isInExportedPackage(m) && !code.isExported(m));
    return code.reachable(method, m -> !code.isExported(m)).stream()
        .filter(
            m ->
                hasTheorem(m)
                    || (!hasTheorem(method)
                        && direct.contains(m)
                        && (code.isExported(m) ? isProved(m) : !code.isInExportedPackage(m))))
        .toList();
  }

  private Method describe(JarMethod method) {
    List<Theorem> about = theorems.about(method);
    boolean exported = code.isExported(method);
    return new Method(
        method.id(),
        method.signature(),
        exported,
        status(method),
        exported ? stages(method).stream().map(JarMethod::id).toList() : List.of(),
        about.stream().map(Theorem::name).toList(),
        exported || about.isEmpty() ? List.of() : constants(method),
        links(method, about));
  }

  /** Those of a stage and of its helpers. */
  private List<Constant> constants(JarMethod stage) {
    List<JarMethod> parts = new ArrayList<>(List.of(stage));
    code.reachable(stage, m -> !hasTheorem(m)).stream()
        .filter(m -> !hasTheorem(m))
        .forEach(parts::add);
    return Constants.loadedBy(parts, root);
  }

  private List<Link> links(JarMethod method, List<Theorem> about) {
    Set<Link> links = new LinkedHashSet<>();
    links.add(new Link("source", JarMethod.sourceOf(method.owner(), root), 1));
    links.add(listings.linkTo(method));
    for (Theorem theorem : about) {
      links.add(theorem.definitions().get(method.coqName()));
      links.addAll(theorems.evidence(theorem));
    }
    return List.copyOf(links);
  }
}
