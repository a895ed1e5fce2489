package yal.dialect.common.packages;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.values.Symbol;
import yal.values.SymbolTable;

/**
 * Which symbols of the symbol table a package has without listing them. So {@code CAR}, {@code
 * :TEST} and a program's own names need no entry in a package, and are freed as in any dialect.
 */
enum Tenancy {
  NONE,
  STANDARD,
  KEYWORDS,

  /** The listed builtins that the standard does not have, such as EXIT. */
  EXTENSIONS,

  /** The builtins whose names start with %. */
  INTERNALS,
  USER;

  private static final Set<String> OTHER_EXTENSIONS =
      Set.of("*ARGS*", "QUASIQUOTE", "UNQUOTE", "UNQUOTE-SPLICING");

  /** Whose symbol the table has, or would have, under that name. */
  static Tenancy of(SymbolTable symbols, String name) {
    if (name.startsWith(":")) {
      return KEYWORDS;
    }
    if (StandardNames.has(name)) {
      return STANDARD;
    }
    if (symbols.isLatent(name) || OTHER_EXTENSIONS.contains(name)) {
      return name.startsWith("%") ? INTERNALS : EXTENSIONS;
    }
    return isUnqualified(name) ? USER : NONE;
  }

  /** The function {@code (SETF A::B)} belongs to a symbol of that very name. */
  static boolean isUnqualified(String name) {
    return name.indexOf(':') < 0 || name.startsWith("(SETF ");
  }

  boolean exportsAll() {
    return this == STANDARD || this == KEYWORDS || this == EXTENSIONS;
  }

  /** Never collects. */
  @Nullable Symbol find(SymbolTable symbols, String name) {
    return switch (this) {
      case NONE -> null;
      case KEYWORDS -> symbols.find(":" + name);
      case STANDARD, EXTENSIONS, INTERNALS ->
          of(symbols, name) == this ? symbols.permanent(name) : null;
      case USER -> takes(symbols, name) ? symbols.find(name) : null;
    };
  }

  /** Whether a new symbol of that name goes in the table. */
  boolean takes(SymbolTable symbols, String name) {
    // The expansions of macros name the internals, and a program should see them as they are.
    return this == KEYWORDS
        || (this == USER && (of(symbols, name) == USER || of(symbols, name) == INTERNALS));
  }

  List<Symbol> members(SymbolTable symbols) {
    List<Symbol> candidates =
        switch (this) {
          case NONE -> List.of();
          case STANDARD -> StandardNames.all().stream().map(symbols::permanent).toList();
          case EXTENSIONS, INTERNALS -> symbols.allWithBuiltins();
          case KEYWORDS, USER -> symbols.all();
        };
    return candidates.stream()
        .filter(symbol -> of(symbols, symbol.name()) == this && !symbol.name().startsWith("(SETF "))
        .toList();
  }
}
