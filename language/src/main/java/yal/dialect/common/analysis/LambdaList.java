package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.KeywordList;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Signature;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Variable;
import yal.heap.Word;
import yal.values.Fault;

/** The parameters of a function, or the pattern of a macro. */
final class LambdaList {
  private static final List<String> MARKERS =
      List.of("", "&OPTIONAL", "&REST", "&KEY", "&ALLOW-OTHER-KEYS", "&AUX");

  private final List<Syntax> required = new ArrayList<>();
  private final List<Syntax> optional = new ArrayList<>();
  private final List<Syntax> keys = new ArrayList<>();
  private final List<Syntax> auxiliary = new ArrayList<>();
  private final Binder binder;
  private final Syntax written;
  private final String owner;
  private final boolean isPattern;
  private @Nullable Syntax rest;
  private @Nullable Syntax whole;
  private @Nullable Syntax environment;
  private boolean takesKeys;
  private boolean allowsOtherKeys;
  private final Signature signature;

  /** The owner is the name that messages give to the function or macro. */
  LambdaList(Syntax written, String owner, boolean isPattern, Binder binder) {
    this.written = written;
    this.owner = owner;
    this.isPattern = isPattern;
    this.binder = binder;
    parse();
    signature =
        new Signature(
            required.size(), optional.size(), rest != null, takesKeys ? keywords() : null);
  }

  Signature signature() {
    return signature;
  }

  /** Binds the parameters of a function to the slots of its frame. */
  void bindFrame(Template function) {
    List<Variable> slots = new ArrayList<>();
    for (int i = 0; i < signature().slots(); i++) {
      slots.add(i < required.size() ? binder.variable(required.get(i)) : binder.unnamed());
    }
    binder.adopt(slots, _ -> -function.slots());
    IntFunction<NodeBuilder> parts = i -> slots.get(i).reading(binder.environment().closure());
    bindOptionalAndRest(parts);
    bindKeysAndAuxiliary(i -> parts.apply(signature.fixed() + 1 + i));
  }

  /** Binds a macro's parameters. The builtin gives the arguments of the form. */
  void bindCall(NodeBuilder form, NodeBuilder formsEnvironment, String builtin) {
    if (environment != null) {
      binder.bind(environment, formsEnvironment);
    }
    destructure(form, binder.keep(NodeBuilder.builtin(builtin, List.of(form))));
  }

  /** Takes apart the list that {@code value} gives. */
  void destructure(NodeBuilder value) {
    NodeBuilder list = binder.keep(value);
    destructure(list, list);
  }

  private void destructure(NodeBuilder all, NodeBuilder list) {
    if (whole != null) {
      bind(whole, all);
    }
    Syntax pattern = written.kept();
    binder.then(
        destination ->
            new ArgumentNodes.Fitting(
                destination, list.build(destination.value()), signature, owner, pattern.word()));
    IntFunction<NodeBuilder> parts =
        i ->
            destination ->
                new ArgumentNodes.Element(
                    destination.site(), list.build(destination.value()), i, i == signature.fixed());
    for (int i = 0; i < required.size(); i++) {
      bind(required.get(i), parts.apply(i));
    }
    bindOptionalAndRest(parts);
    KeywordList keywords = signature.keys();
    NodeBuilder more = parts.apply(signature.fixed());
    if (keywords != null) {
      binder.then(
          destination ->
              new ArgumentNodes.KeyCheck(destination, more.build(destination.value()), keywords));
    }
    bindKeysAndAuxiliary(
        i ->
            destination ->
                new ArgumentNodes.Key(
                    destination.site(),
                    more.build(destination.value()),
                    Objects.requireNonNull(keywords).get(i)));
  }

  private void bindOptionalAndRest(IntFunction<NodeBuilder> parts) {
    for (int i = 0; i < optional.size(); i++) {
      List<Syntax> spec = specOf(optional.get(i), 3, "(variable default supplied)");
      bindDefaulted(spec.getFirst(), spec, parts.apply(required.size() + i));
    }
    if (rest != null) {
      bind(rest, parts.apply(signature().fixed()));
    }
  }

  private void bindKeysAndAuxiliary(IntFunction<NodeBuilder> keyValues) {
    for (int i = 0; i < keys.size(); i++) {
      List<Syntax> spec = specOf(keys.get(i), 3, "(variable default supplied)");
      Syntax first = spec.getFirst();
      bindDefaulted(first.isCell() ? first.elements().getLast() : first, spec, keyValues.apply(i));
    }
    for (Syntax each : auxiliary) {
      List<Syntax> spec = specOf(each, 2, "(variable value)");
      binder.bind(spec.getFirst(), initial(spec));
    }
  }

  private KeywordList keywords() {
    CommonRuntime runtime = written.unit().runtime;
    long[] names = new long[keys.size()];
    for (int i = 0; i < names.length; i++) {
      Syntax first = specOf(keys.get(i), 3, "(variable default supplied)").getFirst();
      names[i] =
          first.isCell()
              ? first.elements(2, 2, "(keyword variable)").getFirst().symbol().word()
              : runtime.context.symbols.intern(":" + Keywords.bareName(first.symbol())).word();
      written.unit().keep(names[i]);
    }
    return new KeywordList(runtime, owner, names, allowsOtherKeys);
  }

  /** The node of {@code given} returns UNBOUND if the argument is missing. */
  private void bindDefaulted(Syntax variable, List<Syntax> spec, NodeBuilder given) {
    NodeBuilder initial = initial(spec);
    bind(
        variable,
        destination ->
            new ArgumentNodes.Defaulted(
                destination.site(),
                given.build(destination.value()),
                initial.build(destination.value())));
    if (spec.size() == 3) {
      binder.bind(
          spec.get(2),
          NodeBuilder.builtin(
              "NOT",
              List.of(
                  NodeBuilder.builtin("EQ", List.of(given, NodeBuilder.constant(Word.UNBOUND))))));
    }
  }

  private void bind(Syntax variable, NodeBuilder value) {
    if (isPattern && (variable.isCell() || variable.isNil())) {
      Analyzer.nested(
          written.unit().runtime,
          () -> {
            new LambdaList(variable, owner, true, binder).destructure(value);
            return variable;
          });
    } else {
      binder.bind(variable, value);
    }
  }

  private NodeBuilder initial(List<Syntax> spec) {
    return spec.size() > 1
        ? Analyzer.form(spec.get(1), binder.environment())
        : NodeBuilder.constant(Word.NIL);
  }

  private static List<Syntax> specOf(Syntax spec, int most, String shape) {
    return spec.isCell() ? spec.elements(1, most, shape) : List.of(spec);
  }

  private void parse() {
    if (written.isCell()) {
      written.unit().runtime.context.lists.lastCell(written.word());
    }
    int section = 0;
    Syntax tail = written;
    for (; tail.isCell(); tail = tail.rest()) {
      Syntax item = tail.first();
      String name = isPattern && item.name().equals("&BODY") ? "&REST" : item.name();
      if (isPattern && (name.equals("&WHOLE") || name.equals("&ENVIRONMENT"))) {
        tail = tail.rest();
        require(tail.isCell());
        whole = name.equals("&WHOLE") ? tail.first() : whole;
        environment = name.equals("&WHOLE") ? environment : tail.first();
      } else if (name.startsWith("&") && (MARKERS.contains(name) || name.equals("&BODY"))) {
        require(MARKERS.indexOf(name) > section && (section != 2 || rest != null));
        section = MARKERS.indexOf(name);
        takesKeys |= name.equals("&KEY");
        allowsOtherKeys |= name.equals("&ALLOW-OTHER-KEYS");
      } else {
        add(MARKERS.get(section), item);
      }
    }
    require(tail.isNil() ? section != 2 || rest != null : isPattern && section < 2);
    rest = tail.isNil() ? rest : tail;
  }

  private void add(String section, Syntax item) {
    switch (section) {
      case "" -> required.add(item);
      case "&OPTIONAL" -> optional.add(item);
      case "&KEY" -> keys.add(item);
      case "&AUX" -> auxiliary.add(item);
      default -> {
        require(section.equals("&REST") && rest == null);
        rest = item;
      }
    }
  }

  private void require(boolean holds) {
    if (!holds) {
      throw Fault.of("{} is not a lambda list", written.word());
    }
  }
}
