package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.builtins.lists.ListFunctions;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/** Strings. Where one is only read, a symbol or a character will do. */
public final class StringFunctions {
  private static final String BOUNDED = "a b &key start1 end1 start2 end2";

  private StringFunctions() {}

  abstract static class Comparing extends KeywordBody {
    @CompilationFinal private Ordering ordering = Ordering.of("=");
    @CompilationFinal private int start1;
    @CompilationFinal private int end1;
    @CompilationFinal private int start2;
    @CompilationFinal private int end2;
    @CompilationFinal private boolean sawDisplaced;

    @Override
    protected final void declare() {
      ordering = Ordering.of(name.substring("STRING".length()));
      start1 = keyword("start1");
      end1 = keyword("end1");
      start2 = keyword("start2");
      end2 = keyword("end2");
    }

    @Override
    protected final long run(VirtualFrame frame, int first) {
      LispString a = stringAt(this, first, 0);
      LispString b = stringAt(this, first, 1);
      int from = Sequences.start(context, given(first, start1));
      int otherFrom = Sequences.start(context, given(first, start2));
      int length = Sequences.end(context, a, from, get(first, end1)) - from;
      int otherLength = Sequences.end(context, b, otherFrom, get(first, end2)) - otherFrom;
      if (ordering.isEquality() && length != otherLength) {
        return Word.NIL;
      }
      if (!sawDisplaced && (a.isDisplaced() || b.isDisplaced())) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        sawDisplaced = true;
      }
      int shorter = Math.min(length, otherLength);
      int same = 0;
      int difference = 0;
      while (same < shorter
          && (difference = code(a, from + same) - code(b, otherFrom + same)) == 0) {
        same++;
      }
      if (!ordering.holds(same < shorter ? difference : length - otherLength)) {
        return Word.NIL;
      }
      return ordering.isEquality() ? Word.T : Word.fixnum(from + same);
    }

    private int code(LispString string, int index) {
      int code = sawDisplaced ? string.code(index) : string.ownCode(index);
      return ordering.ignoresCase() ? CharacterFunctions.upcase(code) : code;
    }
  }

  @Builtin(
      names = "STRING= STRING-EQUAL",
      takes = BOUNDED,
      help = "Whether the strings have the same characters. STRING-EQUAL ignores case.")
  static final class Same extends Comparing {}

  @Builtin(
      names = "STRING< STRING> STRING<= STRING>= STRING/=",
      takes = BOUNDED,
      help = "The index that shows the strings to be so in dictionary order, or NIL.")
  static final class Ordered extends Comparing {}

  @Builtin(
      names = "STRING-LESSP STRING-GREATERP STRING-NOT-GREATERP STRING-NOT-LESSP STRING-NOT-EQUAL",
      takes = BOUNDED,
      help = "STRING< and its kin without regard to case.")
  static final class OrderedFolded extends Comparing {}

  @Builtin(
      names = "STRING-UPCASE STRING-DOWNCASE STRING-CAPITALIZE",
      takes = "string &key start end",
      help = "A copy in capitals, in small letters, or with a capital at the start of each word.")
  static class ChangeCase extends KeywordBody {
    private int start;
    private int end;

    @Override
    protected final void declare() {
      start = keyword("start");
      end = keyword("end");
    }

    @Override
    protected final long run(VirtualFrame frame, int first) {
      return change(first);
    }

    @TruffleBoundary
    private long change(int first) {
      boolean isInPlace = name.startsWith("N");
      if (isInPlace && !LispString.is(heap, get(first, 0))) {
        throw Fault.of("{} is not a string", get(first, 0)).expecting("STRING");
      }
      LispString string = stringAt(this, first, 0);
      int from = Sequences.start(context, given(first, start));
      int to = Sequences.end(context, string, from, get(first, end));
      if (!isInPlace) {
        publish(first);
        string = (LispString) heap.object(Sequences.part(context, string.word(), 0, Word.NIL));
      }
      boolean byWords = name.endsWith("CAPITALIZE");
      boolean upwards = !name.endsWith("DOWNCASE");
      for (int i = from; i < to; i++) {
        int code = string.code(i);
        int changed = upwards ? CharacterFunctions.upcase(code) : CharacterFunctions.downcase(code);
        if (changed != code) {
          string.setCode(i, changed);
        }
        upwards = byWords ? !Character.isLetterOrDigit(code) : upwards;
      }
      return string.word();
    }
  }

  @Builtin(
      names = "NSTRING-UPCASE NSTRING-DOWNCASE NSTRING-CAPITALIZE",
      takes = "string &key start end",
      help = "STRING-UPCASE and its kin by changing the string.")
  static final class ChangeCaseInPlace extends ChangeCase {}

  @Builtin(
      names = "STRING-TRIM STRING-LEFT-TRIM STRING-RIGHT-TRIM",
      takes = "characters string",
      help = "A copy without any of the characters at both ends, at its start, or at its end.")
  static final class Trim extends KeywordBody {
    @Override
    protected long run(VirtualFrame frame, int first) {
      return trim(first);
    }

    @TruffleBoundary
    private long trim(int first) {
      LispString string = stringAt(this, first, 1);
      int start = 0;
      int end = string.length();
      while (start < end && !name.contains("RIGHT") && has(get(first, 0), string.get(start))) {
        start++;
      }
      while (start < end && !name.contains("LEFT") && has(get(first, 0), string.get(end - 1))) {
        end--;
      }
      publish(first);
      return Sequences.part(context, string.word(), start, Word.fixnum(end));
    }

    private boolean has(long sequence, long character) {
      if (Sequences.isList(sequence)) {
        return ListFunctions.findMember(context, character, sequence) != Word.NIL;
      }
      Indexed vector = Sequences.vector(heap, sequence);
      for (int i = 0; i < vector.length(); i++) {
        if (vector.get(i) == character) {
          return true;
        }
      }
      return false;
    }
  }

  @Builtin(
      names = "MAKE-STRING",
      takes = "size &key initial-element element-type",
      help = "A string of that many characters.")
  static final class MakeString extends KeywordBody {
    @CompilationFinal private int element;
    @CompilationFinal private int type;

    @SuppressWarnings("NullAway.Init")
    @Child
    private FunctionCaller typeCheck;

    @Override
    protected void declare() {
      element = keyword("initial-element");
      type = keyword("element-type");
    }

    @Override
    protected void link() {
      typeCheck = caller(1);
    }

    @TruffleBoundary
    private long checking() {
      return CommonRuntime.of(site).symbol("%REQUIRE-CHARACTERS");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      if (given(first, type) != Word.UNBOUND
          && ElementType.of(context, get(first, type)) != ElementType.CHARACTER) {
        typeCheck.call(frame, checking(), get(first, type));
      }
      publish(first);
      LispString string = LispString.blank(heap, context.numbers.toCount(get(first, 0)));
      if (given(first, element) != Word.UNBOUND) {
        string.fill(0, string.size(), given(first, element));
      }
      return string.word();
    }
  }

  /** The string that an argument stands for, which takes its place. May collect. */
  private static LispString stringAt(KeywordBody body, int first, int argument) {
    LispString string = LispString.of(body.context().heap, body.get(first, argument));
    if (string != null) {
      return string;
    }
    body.publish(first);
    body.set(first, argument, TextFunctions.stringOf(body.context(), body.get(first, argument)));
    return (LispString) body.context().heap.object(body.get(first, argument));
  }
}
