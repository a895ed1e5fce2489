package yal.dialect.common.analysis;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.LexicalNode;
import yal.dialect.common.runtime.NamedCallNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Shortcut;
import yal.dialect.common.runtime.Signature;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Variable;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.SlotNode;
import yal.registry.Builtin;
import yal.syntax.Span;
import yal.values.Fault;
import yal.values.Symbol;

/** The forms that make functions and macros. */
public final class Lambdas {
  private Lambdas() {}

  /** The function of a DEFUN or DEFMACRO of the library, or the one that makes a DEFGENERIC's. */
  public static Template ofLibrary(CommonRuntime runtime, long definition, boolean isMacro) {
    return CompilationUnit.analyze(
        runtime,
        true,
        unit -> {
          Syntax whole = unit.syntax(definition, null);
          Syntax named = whole.rest();
          Syntax source =
              whole.startsWith("DEFGENERIC")
                  ? unit.syntax(
                      FormTree.cells(
                          runtime,
                          FormTree.list(FormTree.NIL, FormTree.cons("%BUILT-IN-GENERIC", named))),
                      null)
                  : named.rest();
          return named(named.first(), source, isMacro, Environment.empty(unit));
        });
  }

  @Builtin(
      names = "FUNCTION",
      takes = "name-or-lambda",
      help = "What #' reads as: the function of that name, or a closure.")
  static final class FunctionForm extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return function(call);
    }
  }

  @Builtin(names = "LAMBDA", takes = "lambda-list body...", help = "A closure.")
  static final class Lambda extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return anonymous(call.form(), call.environment());
    }
  }

  /** The expander of a compiler macro, which also takes {@code (FUNCALL #'name ...)} apart. */
  @Builtin(names = "%COMPILER-MACRO-LAMBDA", takes = "name pattern body...", help = "")
  static final class CompilerMacroLambda extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      Template template = declare(call.get(0), call.form().rest().rest(), call.environment());
      template.skipsFuncall = true;
      Lambdas.analyze(template, call.get(0), call.form().rest().rest(), true, call.environment());
      return template.closure.creation(template);
    }
  }

  /** A method's closure. Tools know it by the name, and by the place of its written part. */
  @Builtin(names = "%NAMED-LAMBDA", takes = "name written lambda-list body...", help = "")
  static final class NamedLambda extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      List<Syntax> written = call.get(1).elements(1, Integer.MAX_VALUE, "(lambda-list body...)");
      Span start = written.getFirst().span();
      Template template =
          call.environment()
              .newFunction(
                  nameOf(call.get(0)).name(),
                  call.get(1).word(),
                  start == null ? null : start.toEndOf(written.getLast().span()));
      Lambdas.analyze(template, null, call.form().rest().rest().rest(), false, call.environment());
      return template.closure.creation(template);
    }
  }

  @Builtin(
      names = "DEFUN %DEFUN",
      takes = "name lambda-list body...",
      help = "Defines a function; its name.")
  static final class Defun extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return global(call, false);
    }
  }

  @Builtin(
      names = "DEFMACRO %DEFMACRO",
      takes = "name pattern body...",
      help = "Defines a macro, whose value is evaluated in place of the call; its name.")
  static final class Defmacro extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return global(call, true);
    }
  }

  @Builtin(
      names = "FLET",
      takes = "definitions body...",
      help = "Runs the body with local functions, each (name lambda-list body...).")
  static final class Flet extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return local(call, false);
    }
  }

  @Builtin(
      names = "LABELS",
      takes = "definitions body...",
      help = "FLET for functions that call themselves and each other.")
  static final class LabelsForm extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return local(call, true);
    }
  }

  /** A builtin macro's expansion uses the second name. */
  @Builtin(names = "MACROLET %MACROLET", takes = "definitions body...", help = "FLET for macros.")
  static final class Macrolet extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return macrolet(call).finish();
    }
  }

  @Builtin(
      names = "SYMBOL-MACROLET",
      takes = "definitions body...",
      help = "Runs the body with each (name form) standing for its form.")
  static final class SymbolMacrolet extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return symbolMacrolet(call).finish();
    }
  }

  /** The source is the lambda list and the body. */
  static Template named(Syntax name, Syntax source, boolean isMacro, Environment around) {
    Template template = declare(name, source, around);
    analyze(template, name, source, isMacro, around);
    return template;
  }

  static Symbol nameOf(Syntax name) {
    Symbol symbol = Globals.functionName(name.unit().runtime, name.word());
    name.unit().keep(symbol.word());
    return symbol;
  }

  private static Template declare(Syntax name, Syntax source, Environment around) {
    // Not the whole form's span, or tools would take running the DEFUN for a call of the function.
    Span span =
        name.span() == null || !source.isCell()
            ? null
            : name.span().toEndOf(source.elements().getLast().span());
    String text = nameOf(name).name();
    return around.newFunction(text, source.word(), span);
  }

  private static void analyze(
      Template template,
      @Nullable Syntax name,
      Syntax source,
      boolean isMacro,
      Environment around) {
    if (!source.isCell()) {
      throw Fault.of(template.name() + " has no lambda list");
    }
    Binder binder = new Binder(around.inside(template.closure), source.rest().elements());
    LambdaList parameters = new LambdaList(source.first(), template.name(), isMacro, binder);
    template.signature = isMacro ? new Signature(2, 0, false) : parameters.signature();
    if (isMacro) {
      parameters.bindCall(
          destination -> new SlotNode(destination.site(), -template.slots()),
          destination -> new SlotNode(destination.site(), 1 - template.slots()),
          template.skipsFuncall ? "%ARGUMENTS-OF-CALL" : "CDR");
    } else {
      parameters.bindFrame(template);
      template.shortcut = Shortcut.of(source.first(), source.rest().elements(), template.signature);
    }
    template.around = isMacro ? null : around;
    template.documentation = binder.documentation();
    template.body =
        name == null
            ? binder.finish()
            : binder.finish(
                (body, inside) ->
                    Blocks.block(name.isCell() ? name.elements().getLast() : name, body, inside));
  }

  private static NodeBuilder anonymous(Syntax lambda, Environment around) {
    Syntax source = lambda.rest();
    Span span = lambda.first().span();
    Template template =
        around.newFunction(
            "LAMBDA", source.word(), span == null ? null : span.toEndOf(lambda.span()));
    analyze(template, null, source, false, around);
    return template.closure.creation(template);
  }

  private static NodeBuilder function(OperatorCall call) {
    Environment environment = call.environment();
    if (call.get(0).startsWith("LAMBDA")) {
      return anonymous(call.get(0), environment);
    }
    Symbol name = nameOf(call.get(0));
    if (environment.find(Environment.Space.FUNCTION, name.word())
        instanceof Environment.LocalFunction local) {
      return local.variable().reading(environment.closure());
    }
    if (environment.check != null) {
      environment.check.named(name);
    }
    return destination -> new GlobalFunctionNode(destination, name, environment);
  }

  private static NodeBuilder global(OperatorCall call, boolean isMacro) {
    Template template = named(call.get(0), call.form().rest().rest(), isMacro, call.environment());
    CommonCheck check = call.environment().check;
    if (check != null) {
      check.defined(template, isMacro);
    }
    return NodeBuilder.builtin(
        "%DEFINE",
        List.of(
            NodeBuilder.quoted(call.get(0)),
            template.closure.creation(template),
            NodeBuilder.constant(Word.truth(isMacro))));
  }

  private static NodeBuilder local(OperatorCall call, boolean isRecursive) {
    Binder binder = new Binder(call.environment(), call.from(1));
    List<Syntax> definitions = definitions(call);
    List<Variable> variables = new ArrayList<>();
    List<Template> templates = new ArrayList<>();
    for (Syntax definition : definitions) {
      variables.add(binder.unnamed());
      templates.add(declare(definition.first(), definition.rest(), call.environment()));
      binder.define(
          Environment.Space.FUNCTION,
          nameOf(definition.first()),
          new Environment.LocalFunction(variables.getLast(), templates.getLast()));
    }
    for (int i = 0; i < templates.size(); i++) {
      analyze(
          templates.get(i),
          definitions.get(i).first(),
          definitions.get(i).rest(),
          false,
          isRecursive ? binder.environment() : call.environment());
    }
    List<NodeBuilder> closures =
        IntStream.range(0, templates.size())
            .mapToObj(i -> closureIfUsed(templates.get(i), variables.get(i)))
            .toList();
    binder.bind(
        variables,
        isRecursive
            ? Collections.nCopies(closures.size(), NodeBuilder.constant(Word.NIL))
            : closures);
    for (int i = 0; isRecursive && i < closures.size(); i++) {
      binder.then(variables.get(i).assigning(binder.environment().closure(), closures.get(i)));
    }
    return binder.finish();
  }

  /** Every method has a CALL-NEXT-METHOD, and most never use it. */
  private static NodeBuilder closureIfUsed(Template function, Variable holder) {
    return destination ->
        (holder.isRead() ? function.closure.creation(function) : NodeBuilder.constant(Word.NIL))
            .build(destination);
  }

  /** The form is a MACROLET, a SYMBOL-MACROLET or a LOCALLY. */
  static Binder scopeOf(Syntax form, Environment environment) {
    OperatorCall call = new OperatorCall(form, form.rest().elements(), environment);
    return form.startsWith("LOCALLY")
        ? new Binder(environment, call.arguments())
        : form.startsWith("MACROLET") ? macrolet(call) : symbolMacrolet(call);
  }

  private static Binder macrolet(OperatorCall call) {
    Binder binder = new Binder(call.environment(), call.from(1));
    for (Syntax definition : definitions(call)) {
      Template expander =
          named(definition.first(), definition.rest(), true, call.environment().macrosOnly());
      expander.isOfBuiltinMacro = call.form().startsWith("%MACROLET");
      binder.define(Environment.Space.FUNCTION, definition.first().symbol(), expander);
    }
    return binder;
  }

  private static Binder symbolMacrolet(OperatorCall call) {
    Binder binder = new Binder(call.environment(), call.from(1));
    for (Syntax definition : call.get(0).elements()) {
      List<Syntax> parts = definition.elements(2, 2, "(name form)");
      Symbol name = parts.getFirst().symbol();
      if (Keywords.isSelfEvaluating(name)
          || (binder.declaresSpecial(name)
              || (name.declaration != Symbol.Declaration.NONE
                  && !call.environment().unit.isInternal))) {
        throw Fault.of("{} is special or constant, and cannot be a symbol macro", name.word());
      }
      binder.define(Environment.Space.VARIABLE, name, parts.getLast().kept());
    }
    return binder;
  }

  private static List<Syntax> definitions(OperatorCall call) {
    List<Syntax> definitions = call.get(0).elements();
    definitions.forEach(each -> each.elements(2, Integer.MAX_VALUE, "(name lambda-list body...)"));
    return definitions;
  }

  /** The name in {@code #'(SETF name)} if that function is global, and else null. */
  static @Nullable Symbol setterIn(Syntax form, Environment environment) {
    List<Syntax> parts = form.startsWith("FUNCTION") ? form.elements() : List.of();
    if (parts.size() != 2 || !parts.getLast().startsWith("SETF")) {
      return null;
    }
    Symbol name = nameOf(parts.getLast());
    return environment.find(Environment.Space.FUNCTION, name.word()) == null ? name : null;
  }

  private static final class GlobalFunctionNode extends LexicalNode {
    private final Symbol name;
    private final Environment environment;
    @Child private @Nullable ConstantNode function;
    @CompilationFinal private Assumption unchanged = Assumption.NEVER_VALID;
    private int links;

    GlobalFunctionNode(Destination destination, Symbol name, Environment environment) {
      super(destination);
      this.name = name;
      this.environment = environment;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (function != null && unchanged.isValid()) {
        return function.value();
      }
      if (links < NamedCallNode.MOST_LINKS) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
      publishTop(frame, 0);
      try {
        return lookUp(framePointer(frame));
      } catch (Fault fault) {
        throw raise(frame, fault);
      }
    }

    @TruffleBoundary
    private long lookUp(long framePointer) {
      long found =
          runtime.outside(
              this,
              framePointer,
              () -> runtime.functionOf(name, Analyzer.definitionOf(name, environment)));
      if (links < NamedCallNode.MOST_LINKS) {
        links++;
        function = insert(new ConstantNode(site, found));
        unchanged = name.definitionUnchanged();
      }
      return found;
    }
  }
}
