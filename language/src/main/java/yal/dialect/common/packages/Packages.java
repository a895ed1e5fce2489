package yal.dialect.common.packages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.LispData;
import yal.values.LispString;
import yal.values.Symbol;
import yal.values.SymbolTable;

/** All the packages of a context. */
public final class Packages extends HeapObject {
  private static final String HOLDER = "%*PACKAGES*";

  /** What a package and its empty tables take, in cells. */
  private static final int WEIGHT = 24;

  public final LispPackage standard;
  public final LispPackage keywords;
  public final LispPackage extensions;
  public final LispPackage user;
  final Heap heap;
  private final LispPackage internals;
  private final SymbolTable symbols;
  private final Ref current;
  private final Map<String, LispPackage> byName = new LinkedHashMap<>();

  private Packages(LispData data) {
    heap = data.heap;
    symbols = data.symbols;
    current = symbols.permanent("*PACKAGE*").globalValue();
    standard = add(Tenancy.STANDARD, 0, List.of("COMMON-LISP", "CL", "LISP"));
    user = add(Tenancy.USER, 0, List.of("COMMON-LISP-USER", "CL-USER", "USER"));
    keywords = add(Tenancy.KEYWORDS, 0, List.of("KEYWORD"));
    extensions = add(Tenancy.EXTENSIONS, 0, List.of("EXT"));
    internals = add(Tenancy.INTERNALS, 0, List.of("SYSTEM"));
    user.setUses(List.of(standard, extensions));
  }

  /** Never collects. */
  public static Packages of(LispData data) {
    Ref holder = data.symbols.permanent(HOLDER).globalValue();
    if (holder.get() == Word.UNBOUND) {
      holder.set(data.heap.add(new Packages(data), 0).word());
    }
    return (Packages) data.heap.object(holder.get());
  }

  /** The value of *PACKAGE*, or COMMON-LISP-USER if that is no live package and names none. */
  public LispPackage current() {
    LispPackage found = designatedBy(current.get());
    return found == null || found.names.isEmpty() ? user : found;
  }

  public @Nullable LispPackage find(String name) {
    return byName.get(name);
  }

  /** The package that a value is or names. */
  public @Nullable LispPackage designatedBy(long word) {
    LispPackage itself = LispPackage.of(heap, word);
    if (itself != null) {
      return itself;
    }
    String name =
        Word.isSymbol(word)
            ? Keywords.bareName(symbols.get(word))
            : Word.isCharacter(word)
                ? Character.toString(Word.characterCode(word))
                : LispString.text(heap, word);
    return name == null ? null : find(name);
  }

  public List<LispPackage> all() {
    return byName.values().stream().distinct().toList();
  }

  /** May collect. */
  public LispPackage create(List<String> names) {
    heap.makeRoomFor(WEIGHT);
    return add(Tenancy.NONE, WEIGHT, names);
  }

  /** With no names, deletes the package. */
  public void rename(LispPackage renamed, List<String> names) {
    renamed.names.forEach(byName::remove);
    renamed.names = names;
    names.forEach(name -> byName.put(name, renamed));
  }

  public @Nullable LispPackage homeOf(Symbol symbol) {
    if (symbol.printName() != null || !symbols.isInterned(symbol)) {
      return (LispPackage) symbol.home();
    }
    return switch (Tenancy.of(symbols, symbol.name())) {
      case STANDARD -> standard;
      case KEYWORDS -> keywords;
      case EXTENSIONS -> extensions;
      case INTERNALS -> internals;
      case USER, NONE -> user;
    };
  }

  /** Whether the symbol has a home. */
  public boolean isInterned(Symbol symbol) {
    return symbol.printName() == null ? symbols.isInterned(symbol) : symbol.home() != null;
  }

  /** Whether the symbol's bare name reads as the symbol in the current package. */
  public boolean isAccessible(Symbol symbol) {
    LispPackage here = current();
    return (here.isPlain()
            && symbol.printName() == null
            && !Keywords.isKeyword(symbol)
            && symbols.isInterned(symbol))
        || symbol.equals(here.find(Keywords.bareName(symbol)));
  }

  /** The symbols of all packages that have this name, that of the current package first. */
  public List<Symbol> findAll(String name) {
    return Stream.concat(Stream.of(current()), all().stream())
        .map(each -> each.find(name))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  @Override
  protected void trace(Tracer tracer) {
    byName.values().forEach(each -> tracer.trace(each.word()));
  }

  private LispPackage add(Tenancy tenancy, int weight, List<String> names) {
    LispPackage made = heap.add(new LispPackage(this, symbols, tenancy), weight);
    rename(made, names);
    return made;
  }
}
