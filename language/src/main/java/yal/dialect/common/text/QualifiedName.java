package yal.dialect.common.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.packages.Packages;
import yal.dialect.common.runtime.CommonRuntime;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * A symbol's token.
 *
 * @param home what stands before the colons: null without any, and empty for a keyword
 * @param isExternal whether there is just one colon
 */
record QualifiedName(@Nullable String home, boolean isExternal, String name) {
  /** How strictly a prefix is taken. */
  enum Purpose {
    DATA,

    /** A program that runs. Its {@code sb-ext:quit} is our QUIT, with a warning. */
    PROGRAM,

    /** A program that is only looked at, so that its packages are never made. */
    CHECK
  }

  /** May collect. */
  Symbol resolve(CommonRuntime runtime, Purpose purpose) {
    Packages packages = runtime.packages;
    if (home == null || home.isEmpty()) {
      return (home == null ? packages.current() : packages.keywords).intern(name);
    }
    LispPackage named = packages.find(home);
    if (named == null) {
      return withoutPackage(runtime, purpose);
    }
    if (!isExternal
        || named.isShared()
        || named.equals(packages.keywords)
        || purpose == Purpose.CHECK) {
      return named.intern(name);
    }
    Symbol symbol = named.findExternal(name);
    if (symbol == null && purpose == Purpose.PROGRAM && named.isBuiltIn()) {
      return withoutPackage(runtime, purpose);
    }
    if (symbol == null) {
      throw notExported(named);
    }
    return symbol;
  }

  /** In a feature expression, where a plain name is a keyword. Null if there is no such symbol. */
  @Nullable Symbol findFeature(Packages packages) {
    LispPackage named = home == null || home.isEmpty() ? packages.keywords : packages.find(home);
    return named == null ? null : named.find(name);
  }

  private Symbol withoutPackage(CommonRuntime runtime, Purpose purpose) {
    if (purpose == Purpose.CHECK) {
      return runtime.packages.current().intern(name);
    }
    LispPackage named = runtime.packages.find(Objects.requireNonNull(home));
    Symbol known = purpose == Purpose.PROGRAM ? runtime.packages.user.find(name) : null;
    if (known == null || !known.hasState()) {
      throw named != null
          ? notExported(named)
          : Fault.of(ErrorCode.R3, "there is no package named " + home);
    }
    runtime.context.console.report(
        "WARNING: there is no " + home + ":" + name + ", so it is read as " + name);
    return known;
  }

  private Fault notExported(LispPackage named) {
    return Fault.of(
        ErrorCode.R3,
        "the package "
            + home
            + " does not export "
            + name
            + (named.find(name) == null ? "" : ": write " + home + "::" + name + ", or export it"));
  }
}
