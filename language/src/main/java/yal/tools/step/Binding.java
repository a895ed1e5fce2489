package yal.tools.step;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * One meaning of a name. A variable's value stays in here until ordinary code must see it, and is
 * in a cell from then on.
 */
public final class Binding extends Rooted {
  /** The name spaces. */
  public enum Space {
    VARIABLE,
    FUNCTION,
    BLOCK,
    TAG
  }

  /** What the name means, and with that what the value is. */
  public enum Meaning {
    VARIABLE(Space.VARIABLE, "LET"),
    /** The value is the form that it stands for. */
    SYMBOL_MACRO(Space.VARIABLE, "SYMBOL-MACROLET"),
    /** The value of this and the next two is a lambda list followed by a body. */
    FUNCTION(Space.FUNCTION, "FLET"),
    RECURSIVE_FUNCTION(Space.FUNCTION, "LABELS"),
    MACRO(Space.FUNCTION, "MACROLET"),
    /** The value of this and the next is the tag that is thrown to, to get there. */
    BLOCK(Space.BLOCK, "BLOCK"),
    TAG(Space.TAG, "TAGBODY");

    public final Space space;

    /** The form that makes such a binding. */
    public final String maker;

    Meaning(Space space, String maker) {
      this.space = space;
      this.maker = maker;
    }
  }

  public final Meaning meaning;

  /** The same for all the bindings that one form makes at once. */
  public final Object group;

  /** For a function, the bindings that its body sees. */
  public @Nullable Chain home;

  private long name;

  /** Whether the word is a cell whose CDR is the value. */
  private boolean isInCell;

  Binding(Meaning meaning, long name, long value, Object group) {
    super(value);
    this.meaning = meaning;
    this.name = name;
    this.group = group;
  }

  /** The binding that a pair of an a-list is. It is good until the next allocation. */
  public static Binding ofPair(Heap heap, long pair) {
    Binding binding = new Binding(Meaning.VARIABLE, heap.car(pair), pair, Meaning.VARIABLE);
    binding.moveTo(pair);
    return binding;
  }

  public long name() {
    return name;
  }

  /** False for a binding that a form will make once it runs, which only a writer has. */
  public boolean hasValue() {
    return word != Word.UNBOUND;
  }

  public long value(Heap heap) {
    return isInCell ? heap.cdr(word) : word;
  }

  public void assign(Heap heap, long value) {
    if (isInCell) {
      heap.replaceCdr(word, value);
    } else {
      word = value;
    }
  }

  /** From now on the value is the CDR of that cell. */
  public void moveTo(long cell) {
    word = cell;
    isInCell = true;
  }

  /** The cell that has the value, which is a pair with the name if it is made now. May collect. */
  public long cell(Heap heap) {
    if (!isInCell) {
      moveTo(heap.cons(name, word));
    }
    return word;
  }

  /** The same for all that stand for one variable, until the next allocation. */
  public Object identity() {
    return isInCell ? (Object) word : this;
  }

  @Override
  void traceParts(Tracer tracer, Consumer<@Nullable Rooted> parts) {
    name = tracer.trace(name);
    parts.accept(home);
  }
}
