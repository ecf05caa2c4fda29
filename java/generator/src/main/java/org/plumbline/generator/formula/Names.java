package org.plumbline.generator.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.plumbline.generator.formula.Node.Difference;

/** Names for generated variables that cannot collide with the formula's own or with each other. */
public final class Names {
  private final Map<Node, String> ofNodes;
  private final Map<String, String> ofRoles = new HashMap<>();
  private final Set<String> taken;
  private int temporaries;

  /** Starts with the names in the formula. */
  public Names(Formula formula) {
    this(formula.names());
    ofNodes.computeIfAbsent(formula.polynomial(), root -> fresh("det"));
  }

  /** Starts with these names. */
  public Names(Map<Node, String> given) {
    ofNodes = new HashMap<>(given);
    taken = new HashSet<>(ofNodes.values());
  }

  /** The node's name in the formula, or one made up for it. */
  public String of(Node node) {
    return ofNodes.computeIfAbsent(
        node,
        unnamed ->
            unnamed instanceof Difference difference
                ? fresh(
                    difference.first().name()
                        + "Minus"
                        + Formula.capitalized(difference.second().name()))
                : fresh("t" + ++temporaries));
  }

  /** The name of a variable that goes with a node, such as its radius. */
  public String of(Node node, String suffix) {
    return ofRoles.computeIfAbsent(of(node) + "/" + suffix, key -> fresh(key.replace("/", "")));
  }

  /** The name of the variable with this role: the role itself, unless that is taken. */
  public String role(String role) {
    return ofRoles.computeIfAbsent(role, this::fresh);
  }

  private String fresh(String wanted) {
    String name = wanted;
    for (int attempt = 2; !taken.add(name); attempt++) {
      name = wanted + "v" + attempt;
    }
    return name;
  }
}
