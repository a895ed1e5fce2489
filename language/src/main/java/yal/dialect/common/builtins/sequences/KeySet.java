package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.Objects;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.runtime.KeywordBody;
import yal.nodes.YalContext;
import yal.values.Lists;

/**
 * The keys that UNION or REMOVE-DUPLICATES searches again and again. If they are many and the test
 * allows it, they go into a hash table, so that the call takes linear time.
 */
final class KeySet extends Node {
  /** Fewer keys are searched faster than a table is made. */
  static final int MANY = 24;

  private final KeywordBody body;
  private final YalContext context;
  private final ConditionProfile isHashed = ConditionProfile.create();

  // Slots.
  private final int keys;
  private final int rest;
  private final int sought;

  KeySet(KeywordBody body) {
    this.body = body;
    context = body.context();
    keys = body.newSlot();
    rest = body.newSlot();
    sought = body.newSlot();
  }

  /** Starts with a list of keys. */
  void set(int first, long list) {
    body.set(first, keys, list);
  }

  /** The key is the test's first argument, or with {@code isSecond} its second. May collect. */
  boolean has(VirtualFrame frame, int first, Matcher matcher, long key, boolean isSecond) {
    body.set(first, sought, key);
    HashTable table = HashTable.of(context.heap, body.get(first, keys));
    if (isHashed.profile(table != null)) {
      return Objects.requireNonNull(table).find(key) != HashTable.MISSING;
    }
    long tail = body.get(first, keys);
    for (int steps = 0; Lists.hasMore(tail); context.interrupts.pollAt(steps++)) {
      body.set(first, rest, tail);
      long own = body.get(first, sought);
      long other = context.heap.car(tail);
      if (matcher.areSame(frame, first, isSecond ? other : own, isSecond ? own : other)) {
        return true;
      }
      tail = context.heap.cdr(body.get(first, rest));
    }
    return false;
  }

  /** Adds the key that {@link #has} was last asked about, which makes {@code count} of them. */
  void addLastSought(int first, Matcher matcher, int count) {
    HashTable table = HashTable.of(context.heap, body.get(first, keys));
    if (table != null) {
      body.publish(first);
      table.enter(body.get(first, sought));
      return;
    }
    set(first, body.cons(first, body.get(first, sought), body.get(first, keys)));
    if (count == MANY) {
      hash(first, matcher);
    }
  }

  /** Moves the keys to a table if the test allows it. May collect. */
  @TruffleBoundary
  void hash(int first, Matcher matcher) {
    Sameness sameness = matcher.sameness(first);
    if (sameness != null) {
      body.set(first, rest, body.get(first, keys));
      int count = context.lists.length(body.get(first, rest));
      body.publish(first);
      HashTable table = HashTable.create(context, sameness);
      set(first, table.word());
      for (int i = 0; i < count; i++) {
        long cell = body.get(first, rest);
        body.set(first, rest, context.heap.cdr(cell));
        table.enter(context.heap.car(cell));
      }
    }
  }
}
