package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Locale;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.registry.Arity;
import yal.registry.Declaration;
import yal.registry.Registry;
import yal.syntax.Input;
import yal.syntax.Reader;
import yal.syntax.Tokenizer;
import yal.values.Definition;
import yal.values.Symbol;

/** The properties that a symbol has by the manual, and that are not kept in its list here. */
final class ImpliedProperties {
  private ImpliedProperties() {}

  /** The print name, or a builtin's definition under its kind, or else NIL. May collect. */
  @TruffleBoundary
  static long get(YalContext context, long holder, long indicator) {
    if (!Word.isSymbol(holder) || !Word.isSymbol(indicator)) {
      return Word.NIL;
    }
    Symbol symbol = context.symbols.get(holder);
    String wanted = context.symbols.get(indicator).name();
    if (wanted.equals("PNAME")) {
      return Characters.fullWords(context, symbol.name());
    }
    Definition code = symbol.builtin();
    if (code == null) {
      return Word.NIL;
    }
    Declaration builtin = Registry.installedIn(context).find(symbol.name());
    if (!wanted.equals(builtin == null ? code.kind() : builtin.kind())) {
      return Word.NIL;
    }
    return builtin != null && wanted.endsWith("EXPR") ? lambda(context, symbol, builtin) : holder;
  }

  /**
   * A LAMBDA expression that does what the builtin does. It calls the code by a name in lower case,
   * so it still works after the program has defined the proper name anew.
   */
  private static long lambda(YalContext context, Symbol symbol, Declaration builtin) {
    String code = symbol.name().toLowerCase(Locale.ROOT);
    context.symbols.permanent(code).setBuiltin(builtin.definer().apply(symbol.name()));
    String variables =
        String.join(" ", List.of("X", "Y").subList(0, Arity.of(builtin.takes()).min()));
    String text =
        builtin.kind().equals("FEXPR")
            ? "(LAMBDA (X A) (EVAL (CONS '|" + code + "| X) A))"
            : "(LAMBDA (" + variables + ") (|" + code + "| " + variables + "))";
    return new Reader(context.data, null, new Tokenizer(new Input(code, text))).read();
  }
}
