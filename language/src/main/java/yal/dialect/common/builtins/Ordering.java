package yal.dialect.common.builtins;

/** The comparison that a name such as CHAR<= or STRING-NOT-GREATERP stands for. */
record Ordering(boolean ifLess, boolean ifSame, boolean ifGreater, boolean ignoresCase) {

  static Ordering of(String ending) {
    boolean folds = ending.startsWith("-");
    return switch (ending) {
      case "=", "-EQUAL" -> new Ordering(false, true, false, folds);
      case "/=", "-NOT-EQUAL" -> new Ordering(true, false, true, folds);
      case "<", "-LESSP" -> new Ordering(true, false, false, folds);
      case ">", "-GREATERP" -> new Ordering(false, false, true, folds);
      case "<=", "-NOT-GREATERP" -> new Ordering(true, true, false, folds);
      default -> new Ordering(false, true, true, folds);
    };
  }

  boolean holds(int difference) {
    return difference == 0 ? ifSame : ifLess == ifGreater ? ifLess : (difference < 0) == ifLess;
  }

  boolean isEquality() {
    return !ifLess && !ifGreater;
  }

  boolean isInequality() {
    return ifLess && ifGreater;
  }
}
