package org.plumbline.planar.overlay;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.plumbline.planar.support.IntList;

/**
 * What rings mean. A <em>group</em> is a set of rings that is filled by their winding number. A
 * <em>member</em> is a group less the groups that follow it as its holes. An <em>owner</em>, which
 * is an operand or a feature, is a union of members.
 */
public final class Groups {
  private final IntPredicate rule;
  private final IntList owners = new IntList();
  private final BitSet holes = new BitSet();

  /** The rule says which winding numbers are filled. */
  public Groups(IntPredicate rule) {
    this.rule = rule;
  }

  /** Adds a group that starts a member, and returns it. Owners must come in order. */
  public int addMember(int owner) {
    owners.add(owner);
    return count() - 1;
  }

  /** Adds a group that is taken from the last member, and returns it. */
  public int addHole() {
    holes.set(count());
    return addMember(owners.last());
  }

  int count() {
    return owners.size();
  }

  boolean fills(int winding) {
    return rule.test(winding);
  }

  boolean isHole(int group) {
    return holes.get(group);
  }

  int ownerOf(int group) {
    return owners.get(group);
  }

  /** Whether a crossing of two rings can be inside what their owner covers. */
  boolean canBury() {
    boolean hasSeveral = false;
    for (int group = 1; group < count(); group++) {
      hasSeveral |= ownerOf(group) == ownerOf(group - 1);
    }
    return hasSeveral || !isEvenOdd();
  }

  boolean isEvenOdd() {
    return fills(1) && !fills(2);
  }
}
