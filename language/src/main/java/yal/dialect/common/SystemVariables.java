package yal.dialect.common;

import java.util.List;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.RandomState;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.streams.TwoWayPort;
import yal.dialect.common.text.Readtable;
import yal.dialect.common.text.pretty.DispatchTable;
import yal.heap.Word;
import yal.syntax.Console;
import yal.values.MultipleValues;
import yal.values.Symbol;

/** The standard's variables and constants, and the library's own. */
final class SystemVariables {
  private static final long LARGEST_FIXNUM = Long.MAX_VALUE / 2;

  /** In the order of their truth tables, which are their values. */
  private static final String BOOLE_OPERATIONS =
      "CLR NOR ANDC2 C2 ANDC1 C1 XOR NAND AND EQV 1 ORC2 2 ORC1 IOR SET";

  /** A lambda list can be this long. A call can be far longer, if the stack has the room. */
  private static final int SURE_ARGUMENTS = 1000;

  private final CommonRuntime runtime;

  private SystemVariables(CommonRuntime runtime) {
    this.runtime = runtime;
  }

  static void install(CommonRuntime runtime) {
    SystemVariables variables = new SystemVariables(runtime);
    variables.installStreams();
    variables.installSettings();
    variables.installConstants();
    variables.installFloatLimits();
  }

  private void installStreams() {
    Console console = runtime.context.console;
    InputPort input = InputPort.standard(runtime.heap, console);
    OutputPort output = OutputPort.standard(runtime.heap, console);
    special("%*INPUT* *STANDARD-INPUT*", input.word());
    special("%*OUTPUT* *STANDARD-OUTPUT* *TRACE-OUTPUT*", output.word());
    special(
        "*TERMINAL-IO* *QUERY-IO* *DEBUG-IO*",
        runtime.heap.add(new TwoWayPort(input, output, true), 0).word());
    special("*ERROR-OUTPUT*", OutputPort.errors(runtime.heap, console).word());
  }

  private void installSettings() {
    special("*PRINT-PRETTY* *PRINT-ESCAPE* *PRINT-ARRAY* *PRINT-GENSYM* *READ-EVAL*", Word.T);
    special(
        "*PRINT-LENGTH* *PRINT-LEVEL* *PRINT-RIGHT-MARGIN* *PRINT-CIRCLE* *PRINT-READABLY*"
            + " *LOAD-VERBOSE* *MODULES*",
        Word.NIL);
    special(
        "*LOAD-PATHNAME* *LOAD-TRUENAME* *COMPILE-FILE-PATHNAME* *COMPILE-FILE-TRUENAME*",
        Word.NIL);
    special("*DEFAULT-PATHNAME-DEFAULTS*", runtime.heap.add(Pathname.parse(""), 0).word());
    special("* ** *** + ++ +++ / // /// -", Word.NIL);
    special("*DEBUGGER-HOOK* *BREAK-ON-SIGNALS*", Word.NIL);
    special("%*TRACED* %*NOTES* %*SYMBOL-MACROS* %*FAILED-INPUT*", Word.NIL);
    special("*PRINT-RADIX* *PRINT-LINES* *PRINT-MISER-WIDTH* *READ-SUPPRESS*", Word.NIL);
    special("*LOAD-PRINT* *COMPILE-PRINT* *COMPILE-VERBOSE*", Word.NIL);
    special("*PRINT-BASE* *READ-BASE*", Word.fixnum(10));
    special("*READTABLE*", Readtable.create(runtime.heap).word());
    special("*PRINT-PPRINT-DISPATCH*", DispatchTable.create(runtime.heap).word());
    special("*PRINT-CASE*", runtime.symbol(":UPCASE"));
    special("*READ-DEFAULT-FLOAT-FORMAT*", runtime.symbol("SINGLE-FLOAT"));
    special("*PACKAGE*", runtime.packages.user.word());
    special("*MACROEXPAND-HOOK*", runtime.symbol("FUNCALL"));
    special("*GENSYM-COUNTER*", Word.fixnum(1));
    special("*FEATURES*", symbols(":YAL :COMMON-LISP :ANSI-CL :UNICODE"));
    special("*RANDOM-STATE*", runtime.heap.add(RandomState.unpredictable(), 0).word());
  }

  private void installConstants() {
    constant("PI", Word.smallFloat(Math.PI));
    constant("MOST-POSITIVE-FIXNUM", Word.fixnum(LARGEST_FIXNUM));
    constant("MOST-NEGATIVE-FIXNUM", Word.fixnum(-LARGEST_FIXNUM - 1));
    constant("INTERNAL-TIME-UNITS-PER-SECOND", Word.fixnum(1_000_000));
    constant("CHAR-CODE-LIMIT", Word.fixnum(Character.MAX_CODE_POINT + 1));
    constant("MULTIPLE-VALUES-LIMIT", Word.fixnum(MultipleValues.LIMIT + 1));
    constant("ARRAY-TOTAL-SIZE-LIMIT", Word.fixnum(LispArray.MAX_SIZE + 1));
    constant("ARRAY-DIMENSION-LIMIT", Word.fixnum(LispArray.MAX_SIZE + 1));
    constant("ARRAY-RANK-LIMIT", Word.fixnum(LispArray.MAX_RANK + 1));
    constant("CALL-ARGUMENTS-LIMIT", Word.fixnum(SURE_ARGUMENTS));
    constant("LAMBDA-PARAMETERS-LIMIT", Word.fixnum(SURE_ARGUMENTS));
    constant(
        "LAMBDA-LIST-KEYWORDS",
        symbols("&OPTIONAL &REST &KEY &ALLOW-OTHER-KEYS &AUX &BODY &WHOLE &ENVIRONMENT"));
    int truthTable = 0;
    for (String operation : BOOLE_OPERATIONS.split(" ", -1)) {
      constant("BOOLE-" + operation, Word.fixnum(truthTable++));
    }
  }

  private void installFloatLimits() {
    floatLimits("MOST-POSITIVE-", "", Float.MAX_VALUE, Double.MAX_VALUE);
    floatLimits("MOST-NEGATIVE-", "", -Float.MAX_VALUE, -Double.MAX_VALUE);
    for (String kind : List.of("", "NORMALIZED-")) {
      floatLimits("LEAST-POSITIVE-" + kind, "", Float.MIN_NORMAL, Double.MIN_NORMAL);
      floatLimits("LEAST-NEGATIVE-" + kind, "", -Float.MIN_NORMAL, -Double.MIN_NORMAL);
    }
    floatLimits("", "-EPSILON", Math.nextUp(Math.ulp(1f) / 2), Math.nextUp(Math.ulp(1d) / 2));
    floatLimits(
        "", "-NEGATIVE-EPSILON", Math.nextUp(Math.ulp(1f) / 4), Math.nextUp(Math.ulp(1d) / 4));
  }

  private void floatLimits(String prefix, String suffix, float ofSingle, double ofDouble) {
    constant(prefix + "SHORT-FLOAT" + suffix, Word.singleFloat(ofSingle));
    constant(prefix + "SINGLE-FLOAT" + suffix, Word.singleFloat(ofSingle));
    runtime.heap.raiseLimit(Word.fitsSmallFloat(ofDouble) ? 0 : 2);
    long word = runtime.context.numbers.floating(ofDouble);
    constant(prefix + "DOUBLE-FLOAT" + suffix, word);
    constant(prefix + "LONG-FLOAT" + suffix, word);
  }

  /** A list that takes none of the program's room. */
  private long symbols(String names) {
    long list = Word.NIL;
    for (String name : List.of(names.split(" ", -1)).reversed()) {
      runtime.heap.raiseLimit(1);
      list = runtime.heap.cons(runtime.symbol(name), list);
    }
    return list;
  }

  private void special(String names, long value) {
    for (String name : names.split(" ", -1)) {
      define(name, value, Symbol.Declaration.SPECIAL);
    }
  }

  private void constant(String name, long value) {
    define(name, value, Symbol.Declaration.CONSTANT);
  }

  private void define(String name, long value, Symbol.Declaration declaration) {
    Symbol symbol = runtime.context.symbols.permanent(name);
    symbol.globalValue().set(value);
    symbol.declaration = declaration;
  }
}
