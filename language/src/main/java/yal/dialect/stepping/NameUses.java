package yal.dialect.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.tools.step.Leaves;
import yal.tools.step.Shown;
import yal.values.Symbol;
import yal.values.WordStack;

/**
 * The names that what has been written so far may look up on the a-list. Besides its own variables,
 * those are the free ones of the functions that it calls, and the symbols in data that it
 * evaluates.
 */
final class NameUses {
  enum Need {
    /** The variable of that name is looked up. */
    VARIABLE,
    /** The function of that name is called. Only a summary has these. */
    FUNCTION,
    /** Some data are evaluated or applied, so any name in data may be looked up. */
    EVALUATION,
    /** A GO or a RETURN. */
    JUMP
  }

  record Use(Need need, @Nullable Symbol name) {}

  /** What the body of a function needs from its caller, apart from what it calls. */
  record Summary(
      List<Use> uses, Set<Object> assigned, Set<Symbol> inData, Set<Symbol> parameters) {}

  static final Use EVALUATION = new Use(Need.EVALUATION, null);
  private static final int MOST_MENTIONS = 5000;

  private final List<Use> uses = new ArrayList<>();
  private final DynamicReducer reducer;
  private final DynamicWriter writer;
  private final YalContext context;
  private final Heap heap;
  private final Heads heads;
  private final Set<Object> kept;

  /** The symbols in all the data that the expression has or can get at. */
  private final Set<Symbol> inData = new LinkedHashSet<>();

  /** Whether this is for a summary, which does not look beyond the one function. */
  private final boolean isSummary;

  private final Map<Symbol, Set<Use>> usesOfCalls = new HashMap<>();
  private final Set<Long> mentioned = new HashSet<>();

  /** The functions that are called add the variables that they assign to {@code kept}. */
  NameUses(DynamicReducer reducer, DynamicWriter writer, Set<Object> kept, boolean isSummary) {
    this.reducer = reducer;
    this.writer = writer;
    this.kept = kept;
    this.isSummary = isSummary;
    context = reducer.context;
    heap = reducer.heap;
    heads = reducer.heads;
  }

  int count() {
    return uses.size();
  }

  int symbolsInData() {
    return inData.size();
  }

  void add(Use use) {
    uses.add(use);
  }

  /** A view of those from that count on. */
  List<Use> since(int firstUse) {
    return uses.subList(firstUse, uses.size());
  }

  /** Writes a function that may be applied anywhere, and finds its free variables there. */
  Shown escaping(Supplier<Shown> function) {
    int firstUse = uses.size();
    Shown shown = function.get();
    List<Use> own = List.copyOf(uses.subList(firstUse, uses.size()));
    uses.subList(firstUse, uses.size()).clear();
    own.stream().map(Use::name).filter(Objects::nonNull).forEach(name -> inData(name.word()));
    return shown;
  }

  void use(Symbol name) {
    uses.add(new Use(Need.VARIABLE, name));
    if (!isSummary) {
      inData(name.apvalCell() == Word.NIL ? name.globalValue().get() : heap.car(name.apvalCell()));
    }
  }

  /** The names that what has been written since {@code firstUse} may look up. */
  Set<Symbol> needed(int firstUse) {
    List<Use> recent = uses.subList(firstUse, uses.size());
    Set<Symbol> names = new LinkedHashSet<>();
    recent.stream().filter(use -> use.need == Need.VARIABLE).forEach(use -> names.add(use.name));
    if (recent.contains(EVALUATION)) {
      names.addAll(inData);
    }
    return names;
  }

  /** Notes the symbols in a value, and in what they lead to. */
  void inData(long value) {
    WordStack pending = new WordStack();
    pending.push(value);
    while (!pending.isEmpty() && mentioned.size() < MOST_MENTIONS) {
      long word = pending.pop();
      if (Word.isSymbol(word) && inData.add(context.symbols.get(word)) && !isSummary) {
        // The summary of a function saves going through its property again.
        mentioned.add(heads.sourceOf(context.symbols.get(word)));
        Shown _ =
            escaping(
                () -> {
                  called(context.symbols.get(word));
                  return Shown.elided();
                });
        pending.push(context.symbols.get(word).globalValue().get());
        pending.push(context.symbols.get(word).properties().get());
      } else if (Word.isCell(word) && mentioned.add(word)) {
        if (heads.makerOf(word).isEmpty()) {
          pending.push(heap.cdr(word));
          pending.push(heap.car(word));
        } else {
          Shown _ = escaping(() -> writer.goThrough(word));
        }
      }
    }
  }

  /** Notes what a call of the function needs, and those that it makes. */
  void called(Symbol function) {
    if (Heads.usesAlist(heads.builtinOf(function.word()))) {
      uses.add(EVALUATION);
    } else if (heads.sourceOf(function) == Word.NIL) {
      return;
    } else if (isSummary) {
      uses.add(new Use(Need.FUNCTION, function));
    } else {
      if (!usesOfCalls.containsKey(function)) {
        usesOfCalls.put(function, new LinkedHashSet<>());
        gather(function, usesOfCalls.get(function));
      }
      uses.addAll(usesOfCalls.get(function));
    }
  }

  private void gather(Symbol function, Set<Use> all) {
    Set<Symbol> parameters = summaryOf(function).parameters;
    List<Symbol> reached = new ArrayList<>(List.of(function));
    List<Symbol> data = new ArrayList<>();
    for (int i = 0; i < reached.size(); i++) {
      Summary summary = summaryOf(reached.get(i));
      for (Use use : summary.uses) {
        if (use.need == Need.FUNCTION && !reached.contains(use.name)) {
          reached.add(use.name);
        } else if (use.need != Need.FUNCTION
            && (use.need != Need.VARIABLE || !parameters.contains(use.name))) {
          all.add(use);
        }
      }
      summary.assigned.stream().filter(name -> !parameters.contains(name)).forEach(kept::add);
      data.addAll(summary.inData);
    }
    int firstUse = uses.size();
    data.forEach(name -> inData(name.word()));
    all.stream()
        .filter(use -> use.need == Need.VARIABLE)
        .forEach(use -> use(Objects.requireNonNull(use.name)));
    uses.subList(firstUse, uses.size()).clear();
  }

  private Summary summaryOf(Symbol function) {
    Summary known = reducer.summaries.get(function.definition());
    if (known == null) {
      DynamicWriter own = new DynamicWriter(reducer, true);
      long source = heads.sourceOf(function);
      Shown _ = own.goThrough(source);
      Set<Symbol> parameters = new HashSet<>();
      if (Heads.kindOf(heads.makerOf(source)) != null && Word.isCell(heap.cdr(source))) {
        Leaves.of(heap, heap.car(heap.cdr(source))).stream()
            .filter(Word::isSymbol)
            .map(context.symbols::get)
            .forEach(parameters::add);
      }
      known =
          new Summary(
              own.names.uses.stream().distinct().toList(),
              own.names.kept,
              own.names.inData,
              parameters);
      reducer.summaries.put(function.definition(), known);
    }
    return known;
  }
}
