package yal.values;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * A literal atom. Its property list is in cells; the function and the APVAL found there are cached
 * here, under assumptions that let compiled code skip the lookups.
 */
public final class Symbol extends HeapObject {
  /** What a lexical dialect has been told about a variable. */
  public enum Declaration {
    NONE,
    SPECIAL,
    CONSTANT
  }

  public Declaration declaration = Declaration.NONE;

  private final String name;
  private final Ref properties;
  private final Ref globalValue;
  private final Ref apvalCell;
  private final Assumption neverHadApval = Assumption.create("no APVAL");
  private final Assumption neverBound = Assumption.create("never bound");
  private final Assumption neverUsedFree = Assumption.create("never used free");

  private @Nullable String printName;
  private @Nullable HeapObject home;
  private @Nullable Ref nameString;
  private String nameText = "";
  private @Nullable Definition builtin;
  private @Nullable Definition definition;
  private @Nullable Assumption definitionUnchanged;

  /** Once used free: the highest stack slot that binds this name, or 0. The a-list keeps it. */
  public int innermostSlot;

  Symbol(Heap heap, String name) {
    this.name = name;
    properties = heap.ref(Word.NIL);
    globalValue = heap.ref(Word.UNBOUND);
    apvalCell = heap.ref(Word.NIL);
  }

  /** Outside the packages that a context starts with, it is qualified, as in GEOMETRY::AREA. */
  public String name() {
    return name;
  }

  /** Null unless the symbol has been given a home, or has lost one. Else its name tells both. */
  public @Nullable String printName() {
    return printName;
  }

  /** The package that {@link #setHome} has given it. */
  public @Nullable HeapObject home() {
    return home;
  }

  public void setHome(String newPrintName, @Nullable HeapObject newHome) {
    printName = newPrintName;
    home = newHome;
  }

  /**
   * The string that a program has been given as this name; NIL if none, or if it has changed it.
   */
  public long nameString(Heap heap) {
    LispString string = nameString == null ? null : LispString.of(heap, nameString.get());
    return string != null && string.isStill(nameText) ? Word.object(string.index()) : Word.NIL;
  }

  public void setNameString(Heap heap, long string) {
    nameString = heap.ref(string);
    nameText = Objects.requireNonNull(LispString.text(heap, string));
  }

  @Override
  public long word() {
    return Word.symbol(index());
  }

  /** NIL and T, whose values nothing can change. */
  public boolean isConstant() {
    return word() == Word.NIL || word() == Word.T;
  }

  public Ref properties() {
    return properties;
  }

  /** The value that is seen when no binding is, or {@link Word#UNBOUND}. */
  public Ref globalValue() {
    return globalValue;
  }

  /** While this holds, {@link #apvalCell} is NIL. */
  public Assumption neverHadApval() {
    return neverHadApval;
  }

  /** The cell whose CAR is this symbol's APVAL, or NIL. */
  public long apvalCell() {
    return neverHadApval.isValid() ? Word.NIL : apvalCell.get();
  }

  public void setApvalCell(long cell) {
    if (cell != Word.NIL) {
      neverHadApval.invalidate();
    }
    apvalCell.set(cell);
  }

  public @Nullable Definition definition() {
    return definition;
  }

  /** What this name means when its property list defines no function. */
  public @Nullable Definition builtin() {
    return builtin;
  }

  public void setBuiltin(Definition builtin) {
    this.builtin = builtin;
    define(builtin);
  }

  public void define(@Nullable Definition newDefinition) {
    CompilerDirectives.transferToInterpreter();
    definition = newDefinition;
    if (definitionUnchanged != null) {
      definitionUnchanged.invalidate(name);
      definitionUnchanged = null;
    }
  }

  /** Holds until {@link #definition} gives something else. */
  public Assumption definitionUnchanged() {
    if (definitionUnchanged == null) {
      definitionUnchanged = Assumption.create("function unchanged");
    }
    return definitionUnchanged;
  }

  public int innermostSlot() {
    return innermostSlot;
  }

  /** False as long as no function has had a variable of this name. */
  public boolean mayBeBound() {
    return !neverBound.isValid();
  }

  public void noteBound() {
    neverBound.invalidate();
  }

  /** Frames that bind such a name do not pay for keeping {@link #innermostSlot} up to date. */
  public boolean isNeverUsedFree() {
    return neverUsedFree.isValid();
  }

  public void noteUsedFree() {
    neverUsedFree.invalidate();
  }

  /** Whether a program could tell this symbol from a new one of the same name. */
  public boolean hasState() {
    return definition != null
        || declaration != Declaration.NONE
        || properties.get() != Word.NIL
        || globalValue.get() != Word.UNBOUND;
  }

  @Override
  protected void trace(Tracer tracer) {
    properties.trace(tracer);
    globalValue.trace(tracer);
    apvalCell.trace(tracer);
    if (home != null) {
      tracer.trace(home.word());
    }
    if (nameString != null) {
      nameString.trace(tracer);
    }
    if (definition != null) {
      definition.trace(tracer);
    }
    if (builtin != null && !builtin.equals(definition)) {
      builtin.trace(tracer);
    }
  }
}
