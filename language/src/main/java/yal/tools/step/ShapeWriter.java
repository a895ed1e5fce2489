package yal.tools.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the parts of one form that may bind names, each part in the scope that it belongs to. */
final class ShapeWriter {
  private final ExpressionWriter writer;
  private final Chain chain;
  private final Map<Expression, Binding> bindings = new LinkedHashMap<>();

  /** Those of the lists that have been written. */
  private final List<Binding> earlier = new ArrayList<>();

  ShapeWriter(ExpressionWriter writer, Chain chain) {
    this.writer = writer;
    this.chain = chain;
  }

  /** Null if the parts have another shape. */
  @Nullable List<Shown> write(Shape shape, List<Expression> parts) {
    List<Shape.Match> matches = shape.match(parts, writer::partsOf);
    return matches != null && declare(matches) ? all(matches) : null;
  }

  /** A lambda list and a body. A default value sees the variables before it. */
  List<Shown> lambda(List<Expression> source) {
    List<Expression> parameters = source.isEmpty() ? null : writer.partsOf(source.getFirst());
    if (parameters == null) {
      return writer.opaques(source, chain);
    }
    List<Shown> shown =
        new ArrayList<>(List.of(Shown.list(parameters.stream().map(this::parameter).toList())));
    shown.addAll(
        writer.under(
            earlier, chain, inside -> writer.forms(source.subList(1, source.size()), inside)));
    return shown;
  }

  private Shown parameter(Expression parameter) {
    List<Expression> parts = parameter.isList() ? writer.partsOf(parameter) : null;
    if (parts == null || parts.size() > 3) {
      return bound(parameter);
    }
    List<Shown> initial = parts.size() < 2 ? List.of() : List.of(under(earlier, parts.get(1)));
    List<Expression> keyed = parts.getFirst().isList() ? writer.partsOf(parts.getFirst()) : null;
    List<Shown> shown = new ArrayList<>();
    shown.add(
        keyed != null && keyed.size() == 2
            ? Shown.list(writer.data(keyed.getFirst().word), bound(keyed.getLast()))
            : bound(parts.getFirst()));
    shown.addAll(initial);
    parts.stream().skip(2).forEach(supplied -> shown.add(bound(supplied)));
    return Shown.list(shown);
  }

  private Shown bound(Expression name) {
    if (!name.isName()) {
      return writer.opaque(name, chain);
    }
    earlier.add(ExpressionWriter.unbound(Binding.Meaning.VARIABLE, name.word));
    return writer.name(name.word, earlier.getLast());
  }

  private boolean declare(List<Shape.Match> matches) {
    for (Shape.Match match : matches) {
      Expression part = match.part();
      switch (match.purpose()) {
        case VARIABLE ->
            bindings.put(part, ExpressionWriter.unbound(Binding.Meaning.VARIABLE, part.word));
        case FUNCTION, RECURSIVE, CLAUSE -> {
          List<Expression> source = writer.partsOf(part);
          boolean isNamed = match.purpose() != Shape.Purpose.CLAUSE;
          if (source == null || source.size() < 2 || (isNamed && !source.getFirst().isName())) {
            return false;
          }
          if (isNamed) {
            bindings.put(
                part, ExpressionWriter.unbound(Binding.Meaning.FUNCTION, source.getFirst().word));
          }
        }
        default -> {
          if (!declare(match.inner())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private List<Shown> all(List<Shape.Match> matches) {
    List<Shown> shown = new ArrayList<>();
    for (Shape.Match match : matches) {
      shown.add(one(match));
      Shape.Match first = match.inner().isEmpty() ? match : match.inner().getFirst();
      if (first.purpose() == Shape.Purpose.VARIABLE
          && (!first.equals(match) || !isInitialized(matches))) {
        earlier.add(bindings.get(first.part()));
      }
    }
    return shown;
  }

  /** Whether the list is a variable with its value, which must not see that variable. */
  private static boolean isInitialized(List<Shape.Match> matches) {
    return matches.size() > 1 && matches.get(1).purpose() == Shape.Purpose.NEXT;
  }

  private Shown one(Shape.Match match) {
    Expression part = match.part();
    return switch (match.purpose()) {
      case FORM -> writer.form(part, chain);
      case NEXT -> under(earlier, part);
      case BODY -> under(everything(), part);
      case STATEMENT ->
          part.isWritten() && !part.isList()
              ? writer.name(part.word, null)
              : under(everything(), part);
      case VARIABLE -> writer.name(part.word, bindings.get(part));
      case PLACE -> writer.place(part, chain);
      case FUNCTION, CLAUSE -> function(part, chain);
      case RECURSIVE -> writer.under(everything(), chain, inside -> function(part, inside));
      case DATA ->
          part.isValue()
              ? writer.form(part, chain)
              : part.isName() ? writer.name(part.word, null) : writer.data(part.word);
      case TEMPLATE ->
          Templates.isNested(writer.context, part.word)
              ? writer.opaque(part, chain)
              : template(part);
      case UNKNOWN -> writer.opaque(part, chain);
      case LIST -> Shown.list(all(match.inner()));
    };
  }

  private List<Binding> everything() {
    return List.copyOf(bindings.values());
  }

  private Shown under(List<Binding> bound, Expression form) {
    return writer.under(bound, chain, inside -> writer.form(form, inside));
  }

  private Shown function(Expression definition, Chain seen) {
    List<Expression> source = Objects.requireNonNull(writer.partsOf(definition));
    Binding binding = bindings.get(definition);
    long name = source.getFirst().word;
    return Shown.list(
        binding == null ? writer.data(name) : writer.name(name, binding),
        writer.lambda(source.subList(1, source.size()), seen));
  }

  private Shown template(Expression template) {
    // What has no form in it may become a part of the value as it is.
    if (!template.isList()
        || (template.isWritten() && !Templates.hasHole(writer.context, template.word))) {
      return writer.data(template.word);
    }
    List<Expression> parts = writer.partsOf(template);
    if (parts == null) {
      return writer.opaque(template, chain);
    }
    List<Shown> shown = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      boolean isHole = Templates.isHole(writer.context, parts, i);
      shown.add(isHole ? writer.form(parts.get(i), chain) : template(parts.get(i)));
    }
    int last = parts.size() - 2;
    if (last > 0 && Templates.isHole(writer.context, parts, last + 1)) {
      Shown tail =
          writer.abbreviated(
              parts.subList(last, last + 2), List.copyOf(shown.subList(last, last + 2)));
      shown.set(last, Shown.text("."));
      shown.set(last + 1, tail);
    }
    return writer.abbreviated(parts, shown);
  }
}
