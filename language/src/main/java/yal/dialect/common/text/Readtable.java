package yal.dialect.common.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.StandardVariables;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Scanner;
import yal.values.Fault;

/** The syntax of each character. Only what differs from the standard's is stored. */
public final class Readtable extends HeapObject {
  /** The role of a macro that is a function in Lisp. */
  public static final int IN_LISP = -1;

  /** Added to the letter of a standard macro that follows a dispatching character. */
  public static final int AFTER_SHARP = 128;

  /** What an empty table and each entry take, in cells. */
  private static final int WEIGHT = 4;

  private static final String SHARP_LETTERS = "\\'(*:.BOXRCASP=#+-|";
  private static final Entry CONSTITUENT = new Entry(Type.CONSTITUENT, null, null);
  private static final Entry BLANK = new Entry(Type.BLANK, null, null);
  private static final Entry[] ASCII = standardEntries();

  /** What becomes of the letters of a name that are not escaped. */
  public enum LetterCase {
    UPCASE,
    DOWNCASE,
    PRESERVE,
    INVERT
  }

  enum Type {
    CONSTITUENT,
    BLANK,
    SINGLE_ESCAPE,
    MULTIPLE_ESCAPE,
    TERMINATING,
    NON_TERMINATING
  }

  /**
   * A reader macro. The tokenizer itself does the work of a standard one.
   *
   * @param role the character that has this macro in the standard syntax, or {@link #IN_LISP}
   */
  public record Macro(int role, @Nullable Ref function) {
    public static Macro standard(int role) {
      return new Macro(role, null);
    }

    public static Macro of(Heap heap, long function) {
      return new Macro(IN_LISP, heap.ref(function));
    }

    /** A collection must come upon each root just once. */
    private Macro copy(Heap heap) {
      return function == null ? this : of(heap, function.get());
    }

    private void trace(Tracer tracer) {
      if (function != null) {
        function.trace(tracer);
      }
    }
  }

  /** A dispatching character has {@code letters}: the macros of what may follow it. */
  record Entry(Type type, @Nullable Macro macro, @Nullable Map<Integer, Macro> letters) {
    private Entry copy(Heap heap) {
      Map<Integer, Macro> copies = letters == null ? null : new HashMap<>(letters);
      if (copies != null) {
        copies.replaceAll((_, each) -> each.copy(heap));
      }
      return new Entry(type, macro == null ? null : macro.copy(heap), copies);
    }

    private int weight() {
      return WEIGHT * (1 + (letters == null ? 0 : letters.size()));
    }
  }

  /** For the library's own text. It is in no heap, and is never changed. */
  static final Readtable STANDARD = new Readtable();

  public LetterCase letterCase = LetterCase.UPCASE;
  private final Map<Integer, Entry> changed = new HashMap<>();

  /** What the heap has been told that the entries take. */
  private int counted;

  /** A standard one. Never collects. */
  public static Readtable create(Heap heap) {
    return heap.add(new Readtable(), 0);
  }

  /** The value of *READTABLE*, or null if that is no readtable. */
  public static @Nullable Readtable current(Heap heap, StandardVariables standard) {
    long word = standard.readtable.get();
    return Word.isObject(word) && heap.object(word) instanceof Readtable table ? table : null;
  }

  /** Whether every character has its standard syntax. */
  boolean hasStandardSyntax() {
    return changed.isEmpty();
  }

  Entry entry(int c) {
    Entry own = changed.isEmpty() ? null : changed.get(c);
    return own != null
        ? own
        : c < ASCII.length ? ASCII[c] : Scanner.isBlank(c) ? BLANK : CONSTITUENT;
  }

  public boolean isBlank(int c) {
    return entry(c).type == Type.BLANK;
  }

  public boolean isNonTerminating(int c) {
    return entry(c).type == Type.NON_TERMINATING;
  }

  public @Nullable Macro macro(int c) {
    return entry(c).macro;
  }

  /** The macro of {@code letter} after {@code c}, which must be a dispatching character. */
  public @Nullable Macro macro(int c, int letter) {
    return lettersOf(c).get(Character.toUpperCase(letter));
  }

  /** The same, for the standard macro of # when a program calls it with any character. */
  @Nullable Macro dispatch(int c, int letter) {
    Map<Integer, Macro> letters = entry(c).letters;
    return Objects.requireNonNull(letters == null ? ASCII['#'].letters : letters).get(letter);
  }

  public void setMacro(Heap heap, int c, Macro macro, boolean isNonTerminating) {
    Map<Integer, Macro> letters = entry(c).letters;
    Type type = isNonTerminating ? Type.NON_TERMINATING : Type.TERMINATING;
    // The letters stay, for a function that passes some of its work on to the old one.
    put(heap, c, new Entry(type, macro, letters == null && macro.role == '#' ? Map.of() : letters));
  }

  public void makeDispatching(Heap heap, int c, boolean isNonTerminating) {
    Type type = isNonTerminating ? Type.NON_TERMINATING : Type.TERMINATING;
    put(heap, c, new Entry(type, Macro.standard('#'), Map.of()));
  }

  /** A null macro removes the one that is there. */
  public void setMacro(Heap heap, int c, int letter, @Nullable Macro macro) {
    Map<Integer, Macro> letters = new HashMap<>(lettersOf(c));
    letters.compute(Character.toUpperCase(letter), (_, _) -> macro);
    put(heap, c, new Entry(entry(c).type, entry(c).macro, letters));
  }

  public void copySyntax(Heap heap, int c, Readtable source, int model) {
    put(heap, c, source.entry(model).copy(heap));
  }

  public void copyFrom(Heap heap, Readtable source) {
    if (!source.equals(this)) {
      letterCase = source.letterCase;
      changed.clear();
      source.changed.forEach((c, entry) -> changed.put(c, entry.copy(heap)));
      count(heap, Math.max(counted, source.counted));
    }
  }

  @Override
  protected void trace(Tracer tracer) {
    for (Entry entry : changed.values()) {
      if (entry.macro != null) {
        entry.macro.trace(tracer);
      }
      if (entry.letters != null) {
        entry.letters.values().forEach(macro -> macro.trace(tracer));
      }
    }
  }

  @Override
  public String toString() {
    return "READTABLE";
  }

  private Map<Integer, Macro> lettersOf(int c) {
    Entry entry = entry(c);
    if (entry.letters == null || entry.macro == null || entry.macro.role != '#') {
      throw Fault.of("{} is not a dispatching macro character", Word.character(c))
          .signals("SIMPLE-ERROR");
    }
    return entry.letters;
  }

  private void put(Heap heap, int c, Entry entry) {
    Entry old = changed.put(c, entry);
    count(heap, counted + Math.max(0, entry.weight() - (old == null ? 0 : old.weight())));
  }

  private void count(Heap heap, int weight) {
    heap.addBulk(this, Math.max(WEIGHT, weight) - counted);
    counted = Math.max(WEIGHT, weight);
  }

  private static Entry[] standardEntries() {
    Entry[] entries = new Entry[AFTER_SHARP];
    for (int c = 0; c < entries.length; c++) {
      entries[c] =
          "()'`,;\"".indexOf(c) >= 0
              ? new Entry(Type.TERMINATING, Macro.standard(c), null)
              : Scanner.isBlank(c) ? BLANK : CONSTITUENT;
    }
    Map<Integer, Macro> letters = new HashMap<>();
    for (int i = 0; i < SHARP_LETTERS.length(); i++) {
      int letter = SHARP_LETTERS.charAt(i);
      letters.put(letter, Macro.standard(AFTER_SHARP + letter));
    }
    entries['#'] = new Entry(Type.NON_TERMINATING, Macro.standard('#'), letters);
    entries['\\'] = new Entry(Type.SINGLE_ESCAPE, null, null);
    entries['|'] = new Entry(Type.MULTIPLE_ESCAPE, null, null);
    return entries;
  }
}
