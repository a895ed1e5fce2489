package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.KeywordList;
import yal.dialect.common.runtime.LexicalNode;
import yal.dialect.common.runtime.Signature;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.values.Fault;

/**
 * The nodes with which a {@link LambdaList} takes arguments apart. UNBOUND stands for a missing
 * one.
 */
final class ArgumentNodes {
  private ArgumentNodes() {}

  /** The given value, or else the default. */
  static final class Defaulted extends LispNode {
    private final ConditionProfile isMissing = ConditionProfile.create();
    @Child private LispNode given;
    @Child private LispNode initial;

    Defaulted(Site site, LispNode given, LispNode initial) {
      super(site);
      this.given = given;
      this.initial = initial;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long value = given.execute(frame);
      return isMissing.profile(value == Word.UNBOUND) ? initial.execute(frame) : value;
    }
  }

  /** An element of a list, or the tail that starts with it. */
  static final class Element extends LispNode {
    private final int index;
    private final boolean isTail;
    @Child private LispNode list;

    Element(Site site, LispNode list, int index, boolean isTail) {
      super(site);
      this.list = list;
      this.index = index;
      this.isTail = isTail;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long rest = list.execute(frame);
      for (int i = 0; i < index && Word.isCell(rest); i++) {
        rest = heap.cdr(rest);
      }
      return isTail ? rest : Word.isCell(rest) ? heap.car(rest) : Word.UNBOUND;
    }
  }

  /** Refuses a list that is too short or too long for a pattern. */
  static final class Fitting extends LexicalNode {
    private final Signature signature;
    private final String owner;
    private final Ref pattern;
    @Child private LispNode list;

    Fitting(
        Destination destination, LispNode list, Signature signature, String owner, long pattern) {
      super(destination);
      this.list = list;
      this.signature = signature;
      this.owner = owner;
      this.pattern = site.code().hold(pattern);
    }

    @Override
    public long execute(VirtualFrame frame) {
      long whole = list.execute(frame);
      long rest = whole;
      int count = 0;
      for (; count < signature.fixed() && Word.isCell(rest); count++) {
        rest = heap.cdr(rest);
      }
      if (count < signature.required() || (rest != Word.NIL && !signature.takesMore())) {
        CompilerDirectives.transferToInterpreter();
        throw raise(frame, Fault.of(owner + " cannot take {} apart as {}", whole, pattern.get()));
      }
      return Word.NIL;
    }
  }

  /** The value that follows a keyword. */
  static final class Key extends LispNode {
    private final long keyword;
    @Child private LispNode list;

    Key(Site site, LispNode list, long keyword) {
      super(site);
      this.list = list;
      this.keyword = keyword;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return find(heap, list.execute(frame), keyword);
    }
  }

  /** Refuses keyword arguments that are not in pairs, or not known. */
  static final class KeyCheck extends LexicalNode {
    private final KeywordList keywords;
    @Child private LispNode list;

    KeyCheck(Destination destination, LispNode list, KeywordList keywords) {
      super(destination);
      this.list = list;
      this.keywords = keywords;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long given = list.execute(frame);
      try {
        if (given != Word.NIL) {
          publishTop(frame, 0);
          check(top(frame), given);
        }
      } catch (Fault fault) {
        throw raise(frame, fault);
      }
      return Word.NIL;
    }

    @TruffleBoundary
    private void check(int first, long given) {
      keywords.check(first, first + context.lists.spread(given));
    }
  }

  /** A default's form may have changed the list since it was checked. */
  private static long find(Heap heap, long list, long keyword) {
    long rest = list;
    for (int left = heap.pathLimit();
        left > 0 && Word.isCell(rest) && Word.isCell(heap.cdr(rest));
        left--) {
      if (heap.car(rest) == keyword) {
        return heap.car(heap.cdr(rest));
      }
      rest = heap.cdr(heap.cdr(rest));
    }
    return Word.UNBOUND;
  }
}
