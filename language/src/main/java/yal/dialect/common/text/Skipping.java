package yal.dialect.common.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import yal.builtins.lists.ListFunctions;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Heap;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.syntax.ReadException;
import yal.syntax.Token;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Decides feature expressions, and passes over the forms that they or *READ-SUPPRESS* leave out.
 */
final class Skipping {
  private static final int DEEPEST_FEATURE = 100;
  private static final Set<Token.Kind> PREFIXES =
      EnumSet.of(
          Token.Kind.QUOTE,
          Token.Kind.BACKQUOTE,
          Token.Kind.COMMA,
          Token.Kind.COMMA_AT,
          Token.Kind.PREFIX);

  /** Whether a form is being passed over. */
  boolean isActive;

  /** Whether the last mistake was #< or its like, which no Lisp reads. */
  boolean isUnreadable;

  private final CommonTokenizer tokens;
  private final CommonRuntime runtime;

  private int featureDepth;

  Skipping(CommonTokenizer tokens) {
    this.tokens = tokens;
    runtime = tokens.runtime;
  }

  /** Skips the next form unless the test comes out as wanted, and says whether it has. */
  boolean obeyFeature(boolean wanted) {
    return nested(
        () -> {
          boolean skips;
          try {
            skips = isFeature(tokens.next()) != wanted;
          } catch (Fault | HeapFullException problem) {
            throw tokens.mistake("*FEATURES* cannot be searched");
          }
          if (skips) {
            skipForm();
          }
          return skips;
        });
  }

  /** Gives END or CLOSE if that has cut the form short, and else ATOM. */
  Token.Kind skipForm() {
    boolean wasActive = isActive;
    isActive = true;
    try {
      return skipTokens();
    } finally {
      isActive = wasActive;
    }
  }

  private Token.Kind skipTokens() {
    int depth = 0;
    boolean more = true;
    for (boolean isFirst = true; more; isFirst = false) {
      Token.Kind kind = nextEvenIfBad();
      if (kind == Token.Kind.END && !isFirst) {
        throw new ReadException(
            ErrorCode.R4, "the input ended inside a form that is skipped", tokens.span());
      }
      if (kind == Token.Kind.END || (kind == Token.Kind.CLOSE && depth == 0)) {
        tokens.putBack(kind);
        return kind;
      }
      depth += kind == Token.Kind.OPEN ? 1 : kind == Token.Kind.CLOSE ? -1 : 0;
      more = depth > 0 || PREFIXES.contains(kind);
    }
    return Token.Kind.ATOM;
  }

  /** What is written for another Lisp need not make sense to this one. */
  private Token.Kind nextEvenIfBad() {
    isUnreadable = false;
    try {
      return tokens.next().kind();
    } catch (ReadException e) {
      if (e.code() == ErrorCode.R4 || (isUnreadable && featureDepth == 0)) {
        throw e;
      }
      return Token.Kind.ATOM;
    }
  }

  /** Goes by the tokens as far as it can, so that nothing is made or interned. */
  private boolean isFeature(Token token) {
    if (token.kind() == Token.Kind.NAME) {
      Symbol feature = tokens.qualified.findFeature(runtime.packages);
      return feature != null && isPresent(feature.word());
    }
    if (token.kind() == Token.Kind.PREFIX || token.kind() == Token.Kind.ATOM) {
      return isComputedFeature(token);
    }
    if (token.kind() == Token.Kind.END) {
      throw new ReadException(ErrorCode.R4, "the input ended inside this feature", token.span());
    }
    String connective = token.kind() == Token.Kind.OPEN ? tokens.next().content() : "";
    requireConnective(connective);
    List<Boolean> operands = new ArrayList<>();
    for (Token part = tokens.next(); part.kind() != Token.Kind.CLOSE; part = tokens.next()) {
      Token operand = part;
      operands.add(nested(() -> isFeature(operand)));
    }
    return connect(connective, operands);
  }

  /** One such as #.(cl:if ...) is read once more, in full. It is absent if nothing may run. */
  private boolean isComputedFeature(Token token) {
    tokens.rewindTo(token);
    if (!tokens.evaluates()) {
      skipForm();
      return false;
    }
    return Output.binding(
        runtime,
        runtime.variable("*PACKAGE*"),
        runtime.packages.keywords.word(),
        () ->
            holds(
                Output.binding(
                    runtime, runtime.standard.readSuppress, Word.NIL, tokens::readInner)));
  }

  private boolean holds(long feature) {
    Heap heap = runtime.heap;
    if (Word.isSymbol(feature)) {
      return isPresent(feature);
    }
    String connective =
        Word.isCell(feature) && Word.isSymbol(heap.car(feature))
            ? runtime.context.symbols.get(heap.car(feature)).name()
            : "";
    requireConnective(connective);
    List<Boolean> operands = new ArrayList<>();
    long rest = heap.cdr(feature);
    for (int left = runtime.context.lists.length(rest); left > 0; left--, rest = heap.cdr(rest)) {
      long operand = heap.car(rest);
      operands.add(nested(() -> holds(operand)));
    }
    return connect(connective, operands);
  }

  private void requireConnective(String name) {
    if (!name.matches("(?i):?(AND|OR|NOT)")) {
      throw tokens.mistake("a feature is a name, or AND, OR or NOT of features");
    }
  }

  private boolean connect(String connective, List<Boolean> operands) {
    String name = connective.replace(":", "").toUpperCase(Locale.ROOT);
    if (name.equals("NOT") && operands.size() != 1) {
      throw tokens.mistake("NOT takes one feature");
    }
    return name.equals("OR") ? operands.contains(true) : !operands.contains(name.equals("NOT"));
  }

  private boolean isPresent(long feature) {
    long features = runtime.variable("*FEATURES*").get();
    return ListFunctions.findMember(runtime.context, feature, features) != Word.NIL;
  }

  private boolean nested(BooleanSupplier test) {
    if (featureDepth == DEEPEST_FEATURE) {
      throw tokens.mistake("features are nested too deeply");
    }
    featureDepth++;
    try {
      return test.getAsBoolean();
    } finally {
      featureDepth--;
    }
  }
}
