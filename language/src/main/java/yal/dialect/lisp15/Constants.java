package yal.dialect.lisp15;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.values.Symbol;

/** The APVALs of the basic system. */
final class Constants {
  static final String END_OF_FILE = "$EOF$";
  static final String END_OF_RECORD = "$EOR$";

  private static final long CELLS_EACH = 3;
  private static final int BUCKETS = 127;

  private static final String[] NAMES_AND_VALUES = {
    "T",
    "*T*",
    "F",
    "NIL",
    "BLANK",
    " ",
    "COMMA",
    ",",
    "DASH",
    "-",
    "DOLLAR",
    "$",
    "EOF",
    END_OF_FILE,
    "EOR",
    END_OF_RECORD,
    "EQSIGN",
    "=",
    "LPAR",
    "(",
    "PERIOD",
    ".",
    "PLUSS",
    "+",
    "RPAR",
    ")",
    "SLASH",
    "/",
    "STAR",
    "*",
    "CHARCOUNT",
    "NIL",
    "CURCHAR",
    "NIL",
    "OBLIST",
    "NIL",
    "NIL",
    "NIL",
    "*T*",
    "*T*"
  };

  private Constants() {}

  static void install(YalContext context) {
    context.heap.raiseLimit(CELLS_EACH * NAMES_AND_VALUES.length / 2);
    for (int i = 0; i < NAMES_AND_VALUES.length; i += 2) {
      Symbol name = context.symbols.permanent(NAMES_AND_VALUES[i]);
      long value =
          context.heap.cons(context.symbols.permanent(NAMES_AND_VALUES[i + 1]).word(), Word.NIL);
      name.properties().set(context.lists.of(Properties.of(context).apval, value));
      Properties.of(context).refresh(name);
    }
  }

  /** Makes OBLIST the present symbols, in buckets. The real object list is not in cells. */
  static void updateObjectList(YalContext context) {
    ValueStack stack = context.stack;
    Symbol name = context.symbols.permanent("OBLIST");
    Properties.of(context).setApval(name, Word.NIL);
    List<Symbol> symbols = new ArrayList<>(context.symbols.all());
    symbols.sort(Comparator.comparing(Symbol::name));
    int first = stack.top();
    symbols.forEach(symbol -> stack.hold(symbol.word()));
    int buckets = stack.top();
    for (int i = 0; i < BUCKETS; i++) {
      stack.hold(Word.NIL);
    }
    for (Symbol symbol : symbols) {
      int bucket = buckets + Math.floorMod(symbol.name().hashCode(), BUCKETS);
      stack.set(bucket, context.heap.cons(symbol.word(), stack.get(bucket)));
    }
    long list = Word.NIL;
    for (int i = 0; i < BUCKETS; i++) {
      list = context.heap.cons(stack.get(buckets + i), list);
    }
    stack.release(first);
    Properties.of(context).setApval(name, list);
  }
}
