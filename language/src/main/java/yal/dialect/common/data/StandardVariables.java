package yal.dialect.common.data;

import yal.heap.Ref;
import yal.values.SymbolTable;

/** The variables and keywords that Java code needs often, each looked up once. */
public final class StandardVariables {
  public final Ref input;
  public final Ref output;
  public final Ref terminal;
  public final Ref traceOutput;
  public final Ref terminalInput;
  public final Ref terminalOutput;
  public final Ref printBase;
  public final Ref printCase;
  public final Ref printCircle;
  public final Ref printLength;
  public final Ref printLevel;
  public final Ref printPretty;
  public final Ref printRightMargin;
  public final Ref printArray;
  public final Ref printEscape;
  public final Ref printGensym;
  public final Ref printLines;
  public final Ref printMiserWidth;
  public final Ref printDispatch;
  public final Ref printRadix;
  public final Ref printReadably;
  public final Ref readtable;
  public final Ref readBase;
  public final Ref readSuppress;
  public final Ref symbolMacros;
  public final Ref expansionWatcher;
  public final Ref macroexpandHook;
  public final Ref compiling;
  public final Ref hasCompilerMacros;
  public final Ref gensymCounter;
  public final Ref randomState;
  public final long upcase;
  public final long downcase;
  public final long capitalize;
  public final long external;
  public final long inherited;
  public final long internal;

  public StandardVariables(SymbolTable symbols) {
    input = symbols.permanent("*STANDARD-INPUT*").globalValue();
    output = symbols.permanent("*STANDARD-OUTPUT*").globalValue();
    terminal = symbols.permanent("*TERMINAL-IO*").globalValue();
    traceOutput = symbols.permanent("*TRACE-OUTPUT*").globalValue();
    terminalInput = symbols.permanent("%*INPUT*").globalValue();
    terminalOutput = symbols.permanent("%*OUTPUT*").globalValue();
    printBase = symbols.permanent("*PRINT-BASE*").globalValue();
    printCase = symbols.permanent("*PRINT-CASE*").globalValue();
    printCircle = symbols.permanent("*PRINT-CIRCLE*").globalValue();
    printLength = symbols.permanent("*PRINT-LENGTH*").globalValue();
    printLevel = symbols.permanent("*PRINT-LEVEL*").globalValue();
    printPretty = symbols.permanent("*PRINT-PRETTY*").globalValue();
    printRightMargin = symbols.permanent("*PRINT-RIGHT-MARGIN*").globalValue();
    printArray = symbols.permanent("*PRINT-ARRAY*").globalValue();
    printEscape = symbols.permanent("*PRINT-ESCAPE*").globalValue();
    printGensym = symbols.permanent("*PRINT-GENSYM*").globalValue();
    printLines = symbols.permanent("*PRINT-LINES*").globalValue();
    printMiserWidth = symbols.permanent("*PRINT-MISER-WIDTH*").globalValue();
    printDispatch = symbols.permanent("*PRINT-PPRINT-DISPATCH*").globalValue();
    printRadix = symbols.permanent("*PRINT-RADIX*").globalValue();
    printReadably = symbols.permanent("*PRINT-READABLY*").globalValue();
    readtable = symbols.permanent("*READTABLE*").globalValue();
    readBase = symbols.permanent("*READ-BASE*").globalValue();
    readSuppress = symbols.permanent("*READ-SUPPRESS*").globalValue();
    symbolMacros = symbols.permanent("%*SYMBOL-MACROS*").globalValue();
    expansionWatcher = symbols.permanent("%*EXPANSIONS*").globalValue();
    macroexpandHook = symbols.permanent("*MACROEXPAND-HOOK*").globalValue();
    compiling = symbols.permanent("%*COMPILING*").globalValue();
    hasCompilerMacros = symbols.permanent("%*HAS-COMPILER-MACROS*").globalValue();
    gensymCounter = symbols.permanent("*GENSYM-COUNTER*").globalValue();
    randomState = symbols.permanent("*RANDOM-STATE*").globalValue();
    upcase = symbols.permanent(":UPCASE").word();
    downcase = symbols.permanent(":DOWNCASE").word();
    capitalize = symbols.permanent(":CAPITALIZE").word();
    external = symbols.permanent(":EXTERNAL").word();
    inherited = symbols.permanent(":INHERITED").word();
    internal = symbols.permanent(":INTERNAL").word();
  }
}
