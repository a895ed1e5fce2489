package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import yal.eval.Fsubr;
import yal.heap.HeapFullException;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.call.Fexpr;
import yal.nodes.errors.LispError;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Reader;
import yal.syntax.Span;
import yal.syntax.Tokens;
import yal.syntax.advice.Proofreader;
import yal.toplevel.Loader;
import yal.toplevel.TopLevel;
import yal.values.Definition;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** The top level: runs doublets through EVALQUOTE, or M-expressions, and prints the listing. */
final class Monitor implements TopLevel {
  /** BOFFO, where PACK collects characters. */
  final StringBuilder buffer = new StringBuilder();

  final CardScanner scanner;

  private final Proofreader proofreader = new Proofreader(this::bracketTokens);
  private final YalContext context;
  private final Optional<Boolean> listing;
  private final boolean mexpr;
  private final Symbol evalquote;
  private final Input standardText;
  private final Cards standardCards;
  private DeckItem.@Nullable Supply standardItems;
  private DeckItem.@Nullable Supply running;
  private boolean keepsObjectList;

  Monitor(YalContext context, Optional<Boolean> listing, boolean mexpr) {
    this.context = context;
    this.listing = listing;
    this.mexpr = mexpr;
    // In lower case, so that no program names it.
    evalquote = context.symbols.permanent("evalquote");
    evalquote.setBuiltin(new SpecialForms.Evalquote());
    standardText = context.console.input();
    standardCards = new Cards(standardText, new CardNumbers(context.console::report, ""));
    scanner = new CardScanner(this::nextDataCard, context.console);
  }

  static Monitor of(Site site) {
    return (Monitor) TopLevel.of(site.context());
  }

  /** A file is a batch job, which goes on after an error. Any other source ends at the first. */
  @Override
  @TruffleBoundary
  public long run(Source source, @Nullable Node caller) {
    boolean isFile = source.getPath() != null;
    boolean readsMexprs = readsMexprs(source.getName());
    boolean lists = listing.orElse(isFile) && !readsMexprs;
    Input input = new Input(source);
    DeckItem.Supply items =
        readsMexprs
            ? new MexprParser(input, _ -> false)
            : new Overlord(
                context,
                new Cards(input, new CardNumbers(context.console::report, source.getCharacters())),
                source.getCharacters(),
                lists);
    int last = context.stack.hold(Word.NIL);
    int errors = 0;
    try {
      for (DeckItem item = items.next(); item != null; item = items.next()) {
        context.stack.set(last, Word.NIL);
        try {
          context.stack.set(
              last, run(item, items, lists, isFile || source.isInteractive(), caller));
        } catch (LispError error) {
          if (!isFile) {
            throw error;
          }
          errors++;
          context.console.report(error.report());
        }
      }
    } finally {
      items.close();
    }
    if (errors > 0) {
      throw Fault.of(source.getName() + " had " + errors + (errors == 1 ? " error" : " errors"));
    }
    return context.stack.release(last);
  }

  @Override
  @TruffleBoundary
  public boolean readEvalPrint(String prompt, Node caller) {
    boolean lists = listing.orElse(false) && !mexpr;
    if (standardItems == null) {
      standardItems =
          mexpr
              ? new MexprParser(standardText, this::isWorthWaiting)
              : new Overlord(context, standardCards, "", lists);
    }
    DeckItem item;
    try {
      context.console.setPrompt(prompt);
      item = standardItems.next();
    } finally {
      context.console.setPrompt("");
    }
    if (item != null) {
      run(item, standardItems, lists, true, caller);
    }
    return item != null;
  }

  @Override
  @TruffleBoundary
  public long readData() {
    try {
      return new Reader(context.data, context.sources, data()).read();
    } catch (ReadException mistake) {
      throw new LispError(mistake);
    }
  }

  /**
   * Whether a line such as {@code f[x]} can only be the heading of a definition. One that could run
   * is answered at once, since whoever sent it may be waiting for that.
   */
  private boolean isWorthWaiting(List<String> names) {
    if (context.console.isTerminal()) {
      return false;
    }
    for (int i = 0; i < names.size(); i++) {
      Symbol symbol = context.symbols.find(names.get(i));
      Definition function = symbol == null || i > 0 ? null : symbol.definition();
      if (function != null && !function.evaluatesArguments()) {
        return false;
      }
      if (symbol == null || (function == null && symbol.apvalCell() == Word.NIL)) {
        return true;
      }
    }
    return false;
  }

  @Override
  @TruffleBoundary
  public boolean isComplete(String entry) {
    Input input = new Input("", entry + "\n");
    return mexpr
        ? MexprParser.isComplete(input)
        : Reader.isComplete(context.data, quietCards(input));
  }

  @Override
  public Proofreader proofreader() {
    return proofreader;
  }

  private boolean readsMexprs(String name) {
    return mexpr || name.toLowerCase(Locale.ROOT).endsWith(".mexpr");
  }

  private Tokens bracketTokens(Input input) {
    return readsMexprs(input.spanFrom(0).text().name())
        ? BracketTokens.ofMexprs(input)
        : BracketTokens.ofCards(quietCards(input));
  }

  /** A doublet is handed over as the call that it stands for, with its arguments quoted. */
  @Override
  public void readWithoutRunning(
      Source source, ObjLongConsumer<Span> forms, Consumer<ReadException> mistakes) {
    Input input = new Input(source);
    DeckItem.Supply items =
        readsMexprs(source.getName())
            ? new MexprParser(input, _ -> false)
            : new Overlord(context, quietCards(input), source.getCharacters(), false)
                .withoutNotes();
    for (DeckItem item = items.next(); item != null; item = items.next()) {
      int top = context.stack.top();
      try {
        if (item.mistake() != null) {
          throw item.mistake();
        }
        Reader reader = new Reader(context.data, context.sources, item.replay());
        int first = context.stack.hold(reader.read());
        forms.accept(
            item.span(),
            item.isDoublet()
                ? asCall(first, context.stack.hold(reader.read()))
                : context.stack.get(first));
      } catch (ReadException mistake) {
        mistakes.accept(mistake);
      } finally {
        context.stack.setTop(top);
      }
    }
    items.close();
  }

  private long asCall(int function, int arguments) {
    ValueStack stack = context.stack;
    if (isSpecial(stack.get(function))) {
      return context.heap.cons(stack.get(function), stack.get(arguments));
    }
    int call = context.lists.begin();
    context.lists.add(call, stack.get(function));
    for (;
        Word.isCell(stack.get(arguments));
        stack.set(arguments, context.heap.cdr(stack.get(arguments)))) {
      context.lists.add(call, context.quote(context.heap.car(stack.get(arguments))));
    }
    context.lists.endWith(call, stack.get(arguments));
    return context.lists.finish(call);
  }

  private boolean isSpecial(long function) {
    Definition definition =
        Word.isSymbol(function) ? context.symbols.get(function).definition() : null;
    return definition instanceof Fexpr
        || (definition instanceof Fsubr fsubr && !fsubr.takesValues());
  }

  /** For a second look at a text, which is not to repeat the notes of the first. */
  private static Cards quietCards(Input input) {
    return new Cards(input, new CardNumbers(_ -> {}, input.spanFrom(0).text().characters()));
  }

  private Cards data() {
    Cards own = running == null ? null : running.data();
    return own == null ? standardCards : own;
  }

  private @Nullable String nextDataCard() {
    Cards cards = data();
    String card = cards.nextCard() ? cards.card() : null;
    cards.skipCard();
    return card;
  }

  private long run(
      DeckItem item, DeckItem.Supply items, boolean lists, boolean shows, @Nullable Node caller) {
    DeckItem.Supply outer = running;
    int top = context.stack.top();
    running = items;
    try {
      long value = Loader.of(context).evaluate(formOf(item, lists), Word.NIL, item.span(), caller);
      if (lists) {
        context.console.freshLine();
        context.console.write("\nEND OF EVALQUOTE, VALUE IS ..\n");
      }
      if (lists || shows) {
        Loader.of(context).show(value);
      }
      return value;
    } catch (LispError error) {
      items.noteError();
      if (item.isDoublet() && error.span() != null && error.span().equals(item.span())) {
        String advice = DoubletAdvice.about(item, error.code());
        if (!advice.isEmpty()) {
          error.advise(() -> advice);
        }
      }
      throw error;
    } finally {
      running = outer;
      context.stack.setTop(top);
      context.console.freshLine();
      context.console.write(lists ? "\n" : "");
    }
  }

  /** The cons counter is for the program's conses, and not for the reader's. */
  private long formOf(DeckItem item, boolean lists) {
    boolean counting = context.heap.counter.turn(false);
    try {
      if (item.mistake() != null) {
        throw item.mistake();
      }
      if (context.callsFromJava.isIdle()) {
        context.heap.reviewReserve();
      }
      Reader reader = new Reader(context.data, context.sources, item.replay());
      int first = context.stack.hold(reader.read());
      int second = context.stack.hold(item.isDoublet() ? reader.read() : Word.NIL);
      keepsObjectList |= item.tokens().stream().anyMatch(token -> token.isName("OBLIST"));
      if (keepsObjectList) {
        Constants.updateObjectList(context);
      }
      return item.isDoublet() ? doublet(first, second, lists) : context.stack.get(first);
    } catch (ReadException mistake) {
      LispError error = new LispError(mistake);
      error.advise(() -> proofreader.aboutBrackets(mistake.span()));
      throw error;
    } catch (HeapFullException full) {
      throw new LispError(ErrorCode.GC2, String.valueOf(full.getMessage()), item.span());
    } finally {
      context.heap.counter.turn(counting);
    }
  }

  /** A special form goes to EVAL, and any other function to APPLY. */
  private long doublet(int function, int arguments, boolean lists) {
    ValueStack stack = context.stack;
    if (lists) {
      context.console.write("FUNCTION EVALQUOTE HAS BEEN ENTERED, ARGUMENTS..\n");
      Loader.of(context).show(stack.get(function));
      Loader.of(context).show(stack.get(arguments));
    }
    long head = stack.get(function);
    boolean isSpecial = isSpecial(head);
    long form = context.heap.cons(head, stack.get(arguments));
    return isSpecial ? form : context.heap.cons(evalquote.word(), form);
  }
}
