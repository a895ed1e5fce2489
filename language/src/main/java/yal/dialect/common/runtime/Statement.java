package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import yal.heap.Word;
import yal.nodes.LispNode;

/**
 * A form whose value is dropped, unless it is a jump. Which jumps it can return is known, so that
 * compiled code branches where the GO or RETURN stands, and tests no other value.
 */
public final class Statement extends Node {
  private static final int MOST_LISTED = 6;

  @Child public LispNode form;

  @CompilationFinal(dimensions = 1)
  public final long[] jumps;

  @CompilationFinal(dimensions = 1)
  private final CountingConditionProfile[] taken;

  private final boolean hasUnlistedJumps;

  Statement(NodeBuilder builder, Destination destination) {
    List<Target> open = destination.open();
    int[] before = new int[open.size()];
    for (int i = 0; i < before.length; i++) {
      before[i] = open.get(i).returnedJumps.size();
    }
    form = builder.build(destination.effect());
    Set<Long> found = new LinkedHashSet<>();
    for (int i = 0; i < before.length; i++) {
      List<Long> all = open.get(i).returnedJumps;
      found.addAll(all.subList(before[i], all.size()));
    }
    hasUnlistedJumps = found.size() > MOST_LISTED;
    jumps = new long[hasUnlistedJumps ? 0 : found.size()];
    taken = new CountingConditionProfile[jumps.length];
    Iterator<Long> each = found.iterator();
    for (int i = 0; i < jumps.length; i++) {
      jumps[i] = each.next();
      taken[i] = CountingConditionProfile.create();
    }
  }

  public static Statement[] allOf(List<NodeBuilder> builders, Destination destination) {
    Statement[] statements = new Statement[builders.size()];
    for (int i = 0; i < statements.length; i++) {
      statements[i] = new Statement(builders.get(i), destination);
    }
    return statements;
  }

  /** Whether the form's value is number {@code index} of the {@link #jumps}. */
  public boolean isJump(int index, long value) {
    return taken[index].profile(value == jumps[index]);
  }

  public boolean isUnlistedJump(long value) {
    return hasUnlistedJumps && Word.isJump(value);
  }
}
