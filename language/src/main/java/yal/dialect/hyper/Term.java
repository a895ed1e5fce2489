package yal.dialect.hyper;

import java.util.List;

/** A sexp of which the compiler knows the shape, though some parts are values in slots. */
sealed interface Term {

  /** A part of the source of the code, or held by that. */
  record Constant(long sexp) implements Term {
    static final Term ZERO = new Constant(Sexps.ZERO);
  }

  /** A part of the value in a slot. The path has an a for each CAR and a d for each CDR. */
  record Slot(int offset, String path) implements Term {}

  record Pair(boolean isAtom, Term car, Term cdr) implements Term {}

  /** The round list of the terms. */
  static Term list(List<Term> elements) {
    Term list = Constant.ZERO;
    for (Term element : elements.reversed()) {
      list = new Pair(false, element, list);
    }
    return list;
  }

  default Term half(Sexps sexps, boolean isCar) {
    return switch (this) {
      case Constant constant ->
          new Constant(isCar ? sexps.car(constant.sexp) : sexps.cdr(constant.sexp));
      case Slot slot -> new Slot(slot.offset, slot.path + (isCar ? "a" : "d"));
      case Pair pair -> isCar ? pair.car : pair.cdr;
    };
  }

  /** Element number {@code index}, counting from 0. */
  default Term element(Sexps sexps, int index) {
    Term rest = this;
    for (int i = 0; i < index; i++) {
      rest = rest.half(sexps, false);
    }
    return rest.half(sexps, true);
  }

  /** Of a term that is no slot. A round pair may come to 0, which is white too. */
  default boolean isBlack() {
    return this instanceof Constant constant
        ? Sexps.isAtom(constant.sexp)
        : this instanceof Pair pair && pair.isAtom;
  }

  default int size() {
    return this instanceof Pair pair ? 1 + pair.car.size() + pair.cdr.size() : 1;
  }
}
