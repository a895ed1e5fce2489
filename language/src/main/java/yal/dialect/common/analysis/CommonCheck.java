package yal.dialect.common.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Undefined;
import yal.heap.Word;
import yal.nodes.errors.LispError;
import yal.nodes.errors.Written;
import yal.nodes.subr.Subr;
import yal.registry.Arity;
import yal.syntax.Span;
import yal.toplevel.check.Calls;
import yal.toplevel.check.Calls.CallSite;
import yal.toplevel.check.ProgramCheck;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * The check of the common dialect. It evaluates the definitions, and then has the real analyzer go
 * through each form and tell of what it meets. Macros run, since that is part of the analysis.
 */
public final class CommonCheck extends ProgramCheck {
  private static final Set<String> DEFINERS =
      Set.of(
          "DEFUN",
          "DEFMACRO",
          "DEFSTRUCT",
          "DEFINE-CONDITION",
          "DEFTYPE",
          "DEFSETF",
          "DEFINE-MODIFY-MACRO",
          "DEFINE-SETF-EXPANDER",
          "DEFINE-SYMBOL-MACRO",
          "DECLAIM",
          "DEFPACKAGE",
          "IN-PACKAGE",
          "DEFINE-METHOD-COMBINATION");

  /** These change how the rest is read, and are obeyed if their arguments are constants. */
  private static final Set<String> PACKAGE_OPERATIONS =
      Set.of("MAKE-PACKAGE", "USE-PACKAGE", "EXPORT", "IMPORT", "SHADOW", "SHADOWING-IMPORT");

  private static final Set<String> SYNTAX_OPERATIONS =
      Set.of(
          "SET-MACRO-CHARACTER",
          "SET-DISPATCH-MACRO-CHARACTER",
          "MAKE-DISPATCH-MACRO-CHARACTER",
          "SET-SYNTAX-FROM-CHAR");
  private static final Set<String> VARIABLE_DEFINERS =
      Set.of("DEFVAR", "DEFPARAMETER", "DEFCONSTANT");

  private record LocalCall(Template function, int count, Span place) {}

  private final CommonRuntime runtime;

  /** These wait for the end of the form, since LABELS may call a function before it is analyzed. */
  private final List<LocalCall> localCalls = new ArrayList<>();

  /** Variables that a run would have given values, which a macro may need. */
  private final Set<String> unassigned = new HashSet<>();

  /** The places of the forms that are being analyzed, from the innermost out. */
  private final ArrayDeque<Span> places = new ArrayDeque<>();

  public CommonCheck(CommonRuntime runtime) {
    super(runtime.context);
    this.runtime = runtime;
    // Standard output is for the findings, whatever a macro prints.
    for (String stream :
        List.of("%*OUTPUT*", "*STANDARD-OUTPUT*", "*TERMINAL-IO*", "*TRACE-OUTPUT*")) {
      runtime.variable(stream).set(runtime.variable("*ERROR-OUTPUT*").get());
    }
  }

  @Override
  protected void define(Written written) {
    CompilationUnit.analyze(
        runtime,
        false,
        unit -> {
          define(unit.syntax(written.form().get(), written.place()), written.place());
          return unit;
        });
  }

  @Override
  protected void examine(Written written) {
    places.clear();
    localCalls.clear();
    places.push(written.place());
    CompilationUnit.analyze(
        runtime,
        false,
        unit -> {
          Environment environment = Environment.empty(unit);
          environment.check = this;
          return Analyzer.form(unit.syntax(written.form().get(), written.place()), environment);
        });
    for (LocalCall call : localCalls) {
      Fault miscount =
          Calls.miscount(call.function.name(), call.count, List.of(arityOf(call.function)));
      if (miscount != null) {
        report(call.place, miscount);
      }
    }
  }

  @Override
  protected @Nullable Arity arityOf(Symbol name) {
    return switch (name.definition()) {
      case null -> null;
      case Subr subr -> new Arity(subr.min(), subr.max());
      case GlobalFunction defined when !defined.isMacro -> {
        Template template = Template.of(heap, defined.function(runtime));
        yield template == null ? Calls.ANY_COUNT : arityOf(template);
      }
      default -> Calls.ANY_COUNT;
    };
  }

  @Override
  protected Fault undefined(Symbol name) {
    return Undefined.function(name, null);
  }

  void enter(Syntax form) {
    places.push(form.span() == null ? places.element() : form.span());
  }

  void leave() {
    places.pop();
  }

  void malformed(Syntax form, LispError error) {
    String lastWord = error.problem().substring(error.problem().lastIndexOf(' ') + 1);
    if (error.code() == ErrorCode.A8 && unassigned.contains(lastWord)) {
      allowAll(form.word());
    } else {
      report(places.element(), error);
    }
  }

  void called(Symbol name, List<Syntax> arguments, Environment environment) {
    List<String> variables =
        Stream.concat(Stream.of(name.word()), arguments.stream().map(Syntax::word))
            .filter(
                word ->
                    Word.isSymbol(word)
                        && environment.find(Environment.Space.VARIABLE, word) != null)
            .map(this::nameOf)
            .collect(Collectors.toCollection(ArrayList::new));
    arguments.stream().map(Syntax::name).filter(unassigned::contains).forEach(variables::add);
    calls.add(new CallSite(name.name(), arguments.size(), places.element(), variables));
  }

  void calledLocally(Template function, int count) {
    localCalls.add(new LocalCall(function, count, places.element()));
  }

  void named(Symbol function) {
    calls.add(new CallSite(function.name(), Calls.NOT_CALLED, places.element(), List.of()));
  }

  void defined(Template function, boolean isMacro) {
    calls.define(function.name(), isMacro ? Calls.ANY_COUNT : arityOf(function));
  }

  void readGlobal(Symbol variable) {
    noteVariable(variable.name(), places.element(), unassigned);
  }

  private static Arity arityOf(Template function) {
    return new Arity(function.signature.required(), function.signature.most());
  }

  private void define(Syntax form, Span around) {
    Span place = form.span() == null ? around : form.span();
    String head = headOf(form.word());
    if (DEFINERS.contains(head)) {
      evaluate(form.word(), place);
    } else if (PACKAGE_OPERATIONS.contains(head)) {
      if (form.rest().elements().stream().allMatch(CommonCheck::isConstant)) {
        evaluate(form.word(), place);
      }
    } else if (changesSyntax(head, form)) {
      evaluate(form.word(), place);
    } else if (head.equals("DEFCLASS")) {
      allowAccessors(form);
    } else if (head.equals("DEFGENERIC") || head.equals("DEFMETHOD")) {
      calls.allow(form.rest().isCell() ? Lambdas.nameOf(form.rest().first()).name() : "");
    } else if (VARIABLE_DEFINERS.contains(head)) {
      declare(form, place);
    } else if (head.equals("SETQ") || head.equals("SETF")) {
      form.rest().elements().forEach(part -> unassigned.add(part.name()));
    } else if (head.equals("PROGN") || head.equals("EVAL-WHEN")) {
      form.rest().elements().forEach(part -> define(part, place));
    } else if (!followLoad(form.word(), place) && !isBuiltin(head)) {
      Syntax expansion = expansionOf(form);
      if (expansion != null) {
        Analyzer.nested(
            runtime,
            () -> {
              define(expansion, place);
              return expansion;
            });
      }
    }
  }

  /** Whether the form changes the current readtable, without which the rest could not be read. */
  private boolean changesSyntax(String head, Syntax form) {
    if (head.equals("SETQ") || head.equals("SETF")) {
      long place = element(form.word(), 1);
      return form.elements().size() == 3
          && (nameOf(place).equals("*READTABLE*")
              ? headOf(element(form.word(), 2)).equals("COPY-READTABLE")
              : headOf(place).equals("READTABLE-CASE")
                  && nameOf(element(place, 1)).equals("*READTABLE*"));
    }
    return SYNTAX_OPERATIONS.contains(head)
        && form.rest().elements().stream().noneMatch(part -> part.isSymbol() && hasNoValue(part));
  }

  private static boolean hasNoValue(Syntax variable) {
    return !isConstant(variable) && variable.symbol().globalValue().get() == Word.UNBOUND;
  }

  private static boolean isConstant(Syntax form) {
    return form.startsWith("QUOTE")
        || (form.isSymbol() ? Keywords.isSelfEvaluating(form.symbol()) : !form.isCell());
  }

  /** The class is not defined, since that would run the initial forms of its shared slots. */
  private void allowAccessors(Syntax definition) {
    for (Syntax slot :
        definition
            .elements(4, Integer.MAX_VALUE, "(DEFCLASS name superclasses slots option...)")
            .get(3)
            .elements()) {
      List<Syntax> parts = slot.isCell() ? slot.elements() : List.of();
      for (int i = 1; i + 1 < parts.size(); i += 2) {
        if (Set.of(":READER", ":WRITER", ":ACCESSOR").contains(parts.get(i).name())) {
          String function = Lambdas.nameOf(parts.get(i + 1)).name();
          calls.allow(function);
          calls.allow(parts.get(i).name().equals(":ACCESSOR") ? "(SETF " + function + ")" : "");
        }
      }
    }
  }

  /** A value that would have to be computed is left out. */
  private void declare(Syntax form, Span place) {
    long name = element(form.word(), 1);
    long value = element(form.word(), 2);
    unassigned.add(nameOf(name));
    boolean isLiteral =
        headOf(value).equals("QUOTE")
            || value == Word.NIL
            || value == Word.T
            || !(Word.isCell(value) || Word.isSymbol(value));
    if (isLiteral) {
      evaluate(form.word(), place);
    } else if (Word.isSymbol(name)) {
      evaluate(context.lists.of(runtime.symbol("DEFVAR"), name), place);
    }
  }

  /** Null if the form is no macro's, or its macro fails. The examination reports that. */
  private static @Nullable Syntax expansionOf(Syntax form) {
    try {
      return Macros.expandOnce(form, Environment.empty(form.unit()));
    } catch (LispError error) {
      return null;
    }
  }

  private void evaluate(long form, Span place) {
    TopForms.run(runtime, form, Word.NIL, place, null);
  }
}
