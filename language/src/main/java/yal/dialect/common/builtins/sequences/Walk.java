package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.builtins.ArrayAccess;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;
import yal.values.Lists;

/** Goes through the elements of one argument, compiling only the kinds of sequence it has met. */
final class Walk extends Node {

  /** Where one call has got to. The tail of a list is in a slot, since cells move. */
  static final class Cursor {
    @Nullable Indexed vector;
    int index;
    int left;
    int step = 1;
  }

  private final KeywordBody body;
  private final YalContext context;
  private final int sequence;
  private final int start;
  private final int end;
  private final int tail;
  @CompilationFinal private boolean sawList;
  @CompilationFinal private boolean sawArray;
  @CompilationFinal private boolean sawString;
  private final BranchProfile isDisplaced = BranchProfile.create();

  /** The sequence is argument number {@code sequence}. Its keywords end with the suffix. */
  Walk(KeywordBody body, int sequence, String suffix) {
    this.body = body;
    this.sequence = sequence;
    context = body.context();
    start = body.keyword("start" + suffix);
    end = body.keyword("end" + suffix);
    tail = body.newSlot();
  }

  Walk(KeywordBody body, int sequence) {
    this(body, sequence, "");
  }

  int start(int first) {
    return Sequences.start(context, body.given(first, start));
  }

  long end(int first) {
    return body.get(first, end);
  }

  /** Checks the bounds. To go backwards through a list it makes a copy, and so may collect. */
  Cursor open(int first, boolean backwards) {
    long word = body.get(first, sequence);
    HeapObject object = Word.isObject(word) ? context.heap.object(word) : null;
    Cursor cursor = new Cursor();
    cursor.index = start(first);
    if (sawList && Sequences.isList(word)) {
      openList(first, cursor, word, backwards);
    } else {
      Indexed vector;
      if (sawString && object instanceof LispString string) {
        vector = string;
      } else if (sawArray && object instanceof LispArray array && array.length() >= 0) {
        vector = array;
      } else {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        learn(word);
        return open(first, backwards);
      }
      cursor.vector = vector;
      cursor.left = Sequences.end(context, vector, cursor.index, end(first)) - cursor.index;
    }
    if (backwards) {
      cursor.index += cursor.left - 1;
      cursor.step = -1;
    }
    return cursor;
  }

  /** Starts where {@code other}, a walk of the same argument, has got to, and goes forwards. */
  Cursor openAt(int first, Walk other, Cursor at) {
    if (other.sawList != sawList || other.sawArray != sawArray || other.sawString != sawString) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawList = other.sawList;
      sawArray = other.sawArray;
      sawString = other.sawString;
    }
    body.set(first, tail, body.get(first, other.tail));
    Cursor cursor = new Cursor();
    cursor.vector = at.vector;
    cursor.index = at.index;
    cursor.left = at.left;
    return cursor;
  }

  boolean hasMore(int first, Cursor cursor) {
    return cursor.left > 0 && (!isList(cursor) || Lists.hasMore(body.get(first, tail)));
  }

  long element(int first, Cursor cursor) {
    if (isList(cursor)) {
      return context.heap.car(body.get(first, tail));
    }
    Indexed vector = Objects.requireNonNull(cursor.vector);
    if (cursor.index >= vector.ownVectorSize()) {
      isDisplaced.enter();
      if (cursor.index >= vector.size()) {
        throw Fault.of("{} has become shorter while it was being gone through", vector.word())
            .signals("SIMPLE-ERROR");
      }
      return ArrayAccess.element(vector, cursor.index);
    }
    return sawString && (!sawArray || vector instanceof LispString)
        ? Word.character(((LispString) vector).ownCode(cursor.index))
        : vector.words()[cursor.index];
  }

  void advance(int first, Cursor cursor) {
    cursor.index += cursor.step;
    cursor.left--;
    if (isList(cursor)) {
      body.set(first, tail, context.heap.cdr(body.get(first, tail)));
      // The list may be circular.
      context.interrupts.pollAt(cursor.left);
    }
  }

  /** Lets a function that spends its time in such loops be compiled. */
  void close(Cursor cursor, int first) {
    if (CompilerDirectives.hasNextTier()) {
      LoopNode.reportLoopCount(
          this, cursor.step > 0 ? Math.max(0, cursor.index - start(first)) : 1);
    }
  }

  private boolean isList(Cursor cursor) {
    return sawList && (!(sawArray || sawString) || cursor.vector == null);
  }

  private void openList(int first, Cursor cursor, long list, boolean backwards) {
    long bound = end(first);
    boolean isWhole = cursor.index == 0 && bound == Word.NIL;
    long rest = isWhole ? list : Sequences.tail(context, list, cursor.index, bound);
    cursor.left =
        bound == Word.NIL ? Sequences.OPEN : context.numbers.toCount(bound) - cursor.index;
    if (backwards) {
      cursor.left = bound == Word.NIL ? context.lists.length(rest) : cursor.left;
      body.publish(first);
      rest = context.lists.reverseOnto(rest, cursor.left, Word.NIL);
    }
    body.set(first, tail, rest);
  }

  private void learn(long word) {
    boolean isString = !Sequences.isList(word) && Sequences.vector(context.heap, word).isString();
    sawList |= Sequences.isList(word);
    sawString |= isString;
    sawArray |= !Sequences.isList(word) && !isString;
  }
}
