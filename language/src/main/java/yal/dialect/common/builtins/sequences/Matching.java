package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;

/** A builtin that compares elements. By a name with -IF it takes no :TEST and no :TEST-NOT. */
@SuppressWarnings("NullAway.Init")
abstract class Matching extends KeywordBody {
  @Child Matcher matcher;
  @CompilationFinal private int fromEnd;

  @Override
  protected final boolean takes(String keyword) {
    return !keyword.startsWith("test") || !Matcher.hasPredicate(name);
  }

  @Override
  protected final void link() {
    matcher = new Matcher(this);
    fromEnd = keyword("from-end");
  }

  final boolean isFromEnd(int first) {
    return get(first, fromEnd) != Word.NIL;
  }
}
