package yal.dialect.common.packages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.Symbol;
import yal.values.SymbolTable;

/** A package. The library checks for conflicts of names, and this class keeps the tables. */
public final class LispPackage extends HeapObject {
  private final Packages packages;
  private final SymbolTable symbols;
  private final Tenancy tenancy;
  private final Map<String, Symbol> present = new LinkedHashMap<>();
  private final Set<Symbol> external = new LinkedHashSet<>();
  private final Set<Symbol> shadowing = new LinkedHashSet<>();
  private List<LispPackage> uses = List.of();

  /** The name and then the nicknames. A deleted package has none. */
  List<String> names = List.of();

  /** Whether it has the symbols of COMMON-LISP-USER, and gives that package its new ones. */
  private boolean isShared;

  /** Whether it sees just the symbol table, as COMMON-LISP-USER does until a program changes it. */
  private boolean isPlain;

  LispPackage(Packages packages, SymbolTable symbols, Tenancy tenancy) {
    this.packages = packages;
    this.symbols = symbols;
    this.tenancy = tenancy;
  }

  public static @Nullable LispPackage of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof LispPackage found ? found : null;
  }

  public List<String> names() {
    return names;
  }

  public List<LispPackage> uses() {
    return uses;
  }

  public void setUses(List<LispPackage> used) {
    uses = used;
    review();
  }

  public boolean isShared() {
    return isShared;
  }

  public void share() {
    isShared = true;
  }

  /** The symbol that is accessible by that name. Never collects. */
  public @Nullable Symbol find(String name) {
    if (isPlain && Tenancy.isUnqualified(name)) {
      Symbol known = symbols.find(name);
      if (known != null) {
        return known;
      }
    }
    Symbol found = present.get(name);
    for (int i = 0; found == null && i < uses.size(); i++) {
      found = yieldsToOthers(uses.get(i)) ? null : uses.get(i).findExternal(name);
    }
    found =
        found != null ? found : isShared ? packages.user.find(name) : tenancy.find(symbols, name);
    return found == null && uses.contains(packages.extensions)
        ? packages.extensions.findExternal(name)
        : found;
  }

  public @Nullable Symbol findExternal(String name) {
    Symbol own = present.get(name);
    if (own != null) {
      return external.contains(own) ? own : null;
    }
    return tenancy.exportsAll() ? tenancy.find(symbols, name) : null;
  }

  /** May collect. */
  public Symbol intern(String name) {
    if (isPlain && Tenancy.isUnqualified(name)) {
      return symbols.intern(name);
    }
    Symbol symbol = find(name);
    if (symbol != null) {
      return symbol;
    }
    if (isShared) {
      symbol = packages.user.intern(name);
      symbol.setHome(name, this);
      return symbol;
    }
    return tenancy.takes(symbols, name)
        ? symbols.intern(tenancy == Tenancy.KEYWORDS ? ":" + name : name)
        : create(name);
  }

  /** A new symbol here, in place of any of that name. May collect. */
  public Symbol create(String name) {
    // A renamed package may have left a symbol with this qualified name.
    StringBuilder qualified = new StringBuilder(names.getFirst() + "::" + name);
    while (symbols.find(qualified.toString()) != null) {
      qualified.append('\'');
    }
    Symbol symbol = symbols.uninterned(qualified.toString());
    symbols.setInterned(symbol, true);
    symbol.setHome(name, this);
    enter(symbol, false, false);
    return symbol;
  }

  /** Of a symbol that is accessible here. */
  public boolean isPresent(Symbol symbol) {
    String name = Keywords.bareName(symbol);
    return symbol.equals(present.get(name))
        || symbol.equals(tenancy.find(symbols, name))
        || (isShared && equals(symbol.home()));
  }

  public boolean isExternal(Symbol symbol) {
    return symbol.equals(findExternal(Keywords.bareName(symbol)));
  }

  /**
   * Whether another symbol may take this one's place without a conflict. In COMMON-LISP-USER that
   * goes for a name that has only been read, and for DRAW or another builtin that is not standard.
   */
  public boolean givesWay(Symbol symbol) {
    if ((tenancy != Tenancy.USER && !isShared)
        || symbol.equals(present.get(Keywords.bareName(symbol)))) {
      return false;
    }
    Tenancy owner = symbols.isInterned(symbol) ? Tenancy.of(symbols, symbol.name()) : Tenancy.NONE;
    return owner == Tenancy.USER
        ? !symbol.hasState()
        : owner != Tenancy.STANDARD
            && owner != Tenancy.NONE
            && Objects.equals(symbol.definition(), symbol.builtin());
  }

  /** Makes the symbol present. One without a home gets this one. */
  public void enter(Symbol symbol, boolean isExternal, boolean isShadowing) {
    String name = Keywords.bareName(symbol);
    if (packages.homeOf(symbol) == null) {
      symbol.setHome(name, this);
    }
    if (present.put(name, symbol) == null) {
      packages.heap.addWeight(this, 1);
    }
    mark(external, symbol, isExternal || tenancy == Tenancy.KEYWORDS);
    mark(shadowing, symbol, isShadowing);
    review();
  }

  /** Takes a present symbol out. It has no home afterwards if this was it. */
  public void remove(Symbol symbol) {
    String name = Keywords.bareName(symbol);
    boolean isHome = equals(packages.homeOf(symbol));
    if (isHome
        && symbols.isPermanent(symbol)
        && (tenancy != Tenancy.USER && tenancy != Tenancy.KEYWORDS)) {
      throw Fault.of("{} is part of the language, and cannot leave {}", symbol.word(), word())
          .signals("PACKAGE-ERROR", ":SYMBOL", ":PACKAGE");
    }
    if (present.remove(name, symbol)) {
      packages.heap.addWeight(this, -1);
    }
    external.remove(symbol);
    shadowing.remove(symbol);
    if (isHome) {
      symbols.setInterned(symbol, false);
      symbol.setHome(name, null);
    }
    review();
  }

  public List<Symbol> presentSymbols() {
    List<Symbol> all = new ArrayList<>(present.values());
    for (Symbol symbol : (isShared ? Tenancy.USER : tenancy).members(symbols)) {
      String name = Keywords.bareName(symbol);
      if (!present.containsKey(name) && symbol.equals(find(name)) && isPresent(symbol)) {
        all.add(symbol);
      }
    }
    return all;
  }

  public List<Symbol> externalSymbols() {
    return tenancy.exportsAll()
        ? presentSymbols().stream().filter(this::isExternal).toList()
        : List.copyOf(external);
  }

  public List<Symbol> shadowingSymbols() {
    return List.copyOf(shadowing);
  }

  public boolean isBuiltIn() {
    return tenancy != Tenancy.NONE;
  }

  boolean isPlain() {
    return isPlain;
  }

  @Override
  protected void trace(Tracer tracer) {
    present.values().forEach(symbol -> tracer.trace(symbol.word()));
  }

  @Override
  public String toString() {
    return names.isEmpty() ? "DELETED PACKAGE" : "PACKAGE " + names.getFirst();
  }

  private boolean yieldsToOthers(LispPackage used) {
    return used.tenancy == Tenancy.EXTENSIONS;
  }

  private void review() {
    isPlain =
        tenancy == Tenancy.USER
            && present.isEmpty()
            && uses.equals(List.of(packages.standard, packages.extensions));
  }

  private static void mark(Set<Symbol> set, Symbol symbol, boolean isMember) {
    if (isMember) {
      set.add(symbol);
    } else {
      set.remove(symbol);
    }
  }
}
