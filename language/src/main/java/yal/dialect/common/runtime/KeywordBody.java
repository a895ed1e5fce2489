package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Arity;
import yal.registry.Builtin;
import yal.registry.Primitive;

/**
 * A builtin that takes keywords, calls functions, or keeps words in slots of its own. Constant
 * keywords are matched with their arguments once, when the node is made.
 *
 * <p>Above the arguments are the slots that {@link #newSlot} has handed out, and above those the
 * frames of the functions that it calls.
 */
@Primitive
@SuppressWarnings("NullAway.Init")
public abstract class KeywordBody extends SubrBody.Variadic {
  /** The offset of a keyword's value if the call does not have that keyword. */
  public static final int ABSENT = KeywordList.MISSING;

  private List<String> keywordNames = List.of();
  private int[] places = {};

  /** Null if the keywords are constants. Otherwise each call spreads their values into slots. */
  @CompilationFinal private @Nullable KeywordList variableKeywords;

  @CompilationFinal private int required;
  @CompilationFinal private int firstOwnSlot;
  @CompilationFinal private int slots;

  /** Asks for keywords and slots. */
  protected void declare() {}

  /** Makes the child nodes, once all the slots are known. */
  protected void link() {}

  protected abstract long run(VirtualFrame frame, int first);

  /** Whether the name that this was called by takes a keyword that its declaration has. */
  protected boolean takes(String keyword) {
    return true;
  }

  @Override
  protected final void prepare() {
    slots = count;
    String declared = getClass().getAnnotation(Builtin.class).takes();
    List<String> words = List.of(Arity.words(declared));
    required = words.indexOf(Arity.KEY);
    if (required >= 0) {
      matchKeywords(words.subList(required + 1, words.size()));
    }
    firstOwnSlot = slots;
    declare();
    link();
    stack.requireReach(above().top());
  }

  @Override
  @ExplodeLoop
  protected final long execute(VirtualFrame frame, int first) {
    if (variableKeywords != null) {
      variableKeywords.spread(first + required, first + count, first + count);
    }
    for (int slot = firstOwnSlot; slot < slots; slot++) {
      stack.set(first, slot, Word.NIL);
    }
    return run(frame, first);
  }

  /** The offset of the keyword's value from the first argument, or {@link #ABSENT}. */
  public final int keyword(String lowerCaseName) {
    int index = keywordNames.indexOf(lowerCaseName);
    return index < 0 ? ABSENT : places[index];
  }

  /** The offset of a slot that starts as NIL in each call. */
  public final int newSlot() {
    return slots++;
  }

  /** A node that calls functions of so many arguments. Only for {@link #link}. */
  public final FunctionCaller caller(int arguments) {
    return FunctionCaller.create(above(), arguments);
  }

  /** An argument, a keyword's value or a slot. What is missing is UNBOUND. */
  public final long given(int first, int offset) {
    return offset == ABSENT ? Word.UNBOUND : stack.get(first, offset);
  }

  /** The same with NIL for what is missing. */
  public final long get(int first, int offset) {
    long word = given(first, offset);
    boolean mayBeMissing = offset == ABSENT || (offset >= count && offset < firstOwnSlot);
    return mayBeMissing && word == Word.UNBOUND ? Word.NIL : word;
  }

  public final void set(int first, int offset, long word) {
    stack.set(first, offset, word);
  }

  public final long cons(int first, long car, long cdr) {
    return heap.cons(car, cdr, first + slots);
  }

  /** To be called before anything else that may collect, and again after each function call. */
  public final void publish(int first) {
    stack.setTop(first + slots);
  }

  public final YalContext context() {
    return context;
  }

  /** The name in the call, for a builtin that has several. */
  public final String name() {
    return name;
  }

  private Site above() {
    return site.above(slots - count);
  }

  private void matchKeywords(List<String> declared) {
    CommonRuntime runtime = CommonRuntime.of(site);
    keywordNames = new ArrayList<>();
    for (String keyword : declared) {
      if (takes(keyword)) {
        keywordNames.add(keyword);
      }
    }
    long[] keywords = new long[keywordNames.size()];
    for (int i = 0; i < keywords.length; i++) {
      keywords[i] = runtime.symbol(":" + keywordNames.get(i).toUpperCase(Locale.ROOT));
    }
    KeywordList list = new KeywordList(runtime, name, keywords, false);
    int[] resolved = list.resolve(constants, required);
    variableKeywords = resolved == null ? list : null;
    places = resolved == null ? new int[keywords.length] : resolved;
    for (int i = 0; resolved == null && i < places.length; i++) {
      places[i] = newSlot();
    }
  }
}
