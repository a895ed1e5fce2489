package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;

/** How to read and change a place, once its subforms have been evaluated by {@link #bindings}. */
final class Place {
  /** Each is {@code (temporary form)}. */
  final List<Object> bindings;

  final Object read;

  /** Whether the bindings are sure to change nothing. */
  final boolean isPure;

  /** The variables for the new values. Null if {@link #store} is a call that lacks the value. */
  private final @Nullable List<?> news;

  private final Object store;
  private final int valueIndex;

  /** A place that one call changes. The new value goes into that call at the index. */
  Place(List<Object> bindings, boolean isPure, Object read, List<Object> call, int valueIndex) {
    this.bindings = bindings;
    this.isPure = isPure;
    this.read = read;
    this.valueIndex = valueIndex;
    store = call;
    news = null;
  }

  /** A place that is changed by a form, with the new values in variables. */
  Place(List<Object> bindings, Object read, List<?> news, Object store) {
    this.bindings = bindings;
    this.read = read;
    this.news = news;
    this.store = store;
    isPure = false;
    valueIndex = -1;
  }

  /** The form that stores the values of a form. */
  Object store(Object value) {
    if (news != null) {
      return bind(news, value, list(store));
    }
    List<Object> call = new ArrayList<>((List<?>) store);
    call.add(valueIndex, value);
    return call;
  }

  /** Variables for the new values, which {@link #storeFrom} takes. */
  List<?> newVariables(Expansion expansion) {
    return news != null ? news : list(expansion.temporary("NEW"));
  }

  Object storeFrom(List<?> variables) {
    return news != null ? store : store(variables.getFirst());
  }

  /** The form that runs the body with the variables bound to the values of a form. */
  static Object bind(List<?> variables, Object form, List<Object> body) {
    return variables.size() == 1
        ? list("LET", list(list(variables.getFirst(), form)), spliced(body))
        : list("MULTIPLE-VALUE-BIND", variables, form, spliced(body));
  }
}
