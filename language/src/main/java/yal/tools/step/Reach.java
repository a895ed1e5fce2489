package yal.tools.step;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.call.Procedure;
import yal.tools.step.identity.Identity;
import yal.tools.step.identity.IdentityTable;
import yal.values.Definition;
import yal.values.Symbol;

/**
 * What a form can get at through its symbols: their global values, properties and functions, and
 * those of the symbols in these. Allocates no cells.
 */
final class Reach {
  private static final int MOST_OBJECTS = 20_000;
  private static final int LONGEST_PATH = 60;

  /** LISP 1.5 has them up to CDDDR. */
  private static final int LETTERS_OF_ACCESSOR = 3;

  /** The letters are those of a name such as CADR. */
  private record Path(long value, Symbol variable, String letters) {}

  final Set<Symbol> symbols = new HashSet<>();

  private final YalContext context;
  private final Heap heap;
  private final IdentityTable identities;
  private final Set<Identity> objects = new HashSet<>();
  private @Nullable Map<Identity, Path> paths;

  Reach(YalContext context, IdentityTable identities, Set<Symbol> from) {
    this.context = context;
    this.identities = identities;
    heap = context.heap;
    // One without a package may have been collected since it was written.
    ArrayDeque<Long> pending = new ArrayDeque<>();
    from.stream().filter(context.symbols::isInterned).forEach(name -> pending.add(name.word()));
    Set<Long> seen = new HashSet<>();
    while (!pending.isEmpty() && seen.size() < MOST_OBJECTS) {
      long word = pending.remove();
      if ((Word.isPointer(word) || Word.isInTable(word)) && seen.add(word)) {
        visit(word, pending);
      }
    }
  }

  boolean has(Identity object) {
    return objects.contains(object);
  }

  /** A form such as {@code (CADR G)} that gets the object from a global variable, or null. */
  @Nullable Shown formFor(Identity object) {
    paths = paths == null ? findPaths() : paths;
    Path path = paths.get(object);
    if (path == null) {
      return null;
    }
    Shown form = Shown.text(context.printer.atom(path.variable.word(), true));
    for (int end = path.letters.length(); end > 0; end -= LETTERS_OF_ACCESSOR) {
      String letters = path.letters.substring(Math.max(0, end - LETTERS_OF_ACCESSOR), end);
      form = Shown.form("C" + letters + "R", form);
    }
    return form;
  }

  private void visit(long word, ArrayDeque<Long> pending) {
    Identity identity = identities.known(word);
    if (identity != null) {
      objects.add(identity);
    }
    if (Word.isSymbol(word)) {
      Symbol name = context.symbols.get(word);
      symbols.add(name);
      pending.add(valueOf(name));
      pending.add(name.properties().get());
      Definition own = name.definition();
      if (own != null && !own.equals(name.builtin())) {
        own.trace(Tracer.visiting(pending::add));
      }
    } else if (Word.isInTable(word) && heap.object(word) instanceof Procedure function) {
      pending.add(function.source());
    } else {
      heap.forEachPart(word, pending::add);
    }
  }

  private Map<Identity, Path> findPaths() {
    ArrayDeque<Path> pending = new ArrayDeque<>();
    symbols.stream()
        .filter(context.symbols::isInterned)
        .sorted((a, b) -> a.name().compareTo(b.name()))
        .forEach(name -> pending.add(new Path(valueOf(name), name, "")));
    Map<Identity, Path> found = new HashMap<>();
    Set<Long> seen = new HashSet<>();
    while (!pending.isEmpty() && seen.size() < MOST_OBJECTS) {
      Path path = pending.remove();
      Identity identity = identities.known(path.value);
      if (identity != null) {
        found.putIfAbsent(identity, path);
      }
      if (Word.isCell(path.value) && path.letters.length() < LONGEST_PATH && seen.add(path.value)) {
        pending.add(new Path(heap.car(path.value), path.variable, "A" + path.letters));
        pending.add(new Path(heap.cdr(path.value), path.variable, "D" + path.letters));
      }
    }
    return found;
  }

  /** The system's variables do not count, nor those such as {@code *} that the prompt sets. */
  private long valueOf(Symbol name) {
    if (name.name().matches("%.*|[-+*/]{1,3}")) {
      return Word.UNBOUND;
    }
    return name.apvalCell() == Word.NIL ? name.globalValue().get() : heap.car(name.apvalCell());
  }
}
