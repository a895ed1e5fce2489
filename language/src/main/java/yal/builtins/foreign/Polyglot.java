package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.source.Source;
import java.util.Locale;
import yal.builtins.symbols.Strings;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;

/** Other languages and their objects. Each needs the access that the embedder has granted. */
public final class Polyglot {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private Polyglot() {}

  /** A builtin whose work is a {@link Callout}. */
  abstract static class Outward extends SubrBody.Variadic {
    abstract Object perform(Env env, int first) throws InteropException;

    @TruffleBoundary
    final long callOut(long framePointer, int first) {
      return Callout.run(
          this, site, framePointer, asksJavaScript(first), () -> perform(context.env, first));
    }

    boolean asksJavaScript(int first) {
      return Foreign.is(heap, stack.get(first)) && Languages.isJavaScript(value(first));
    }

    final String text(int slot) {
      return Strings.characters(site, stack.get(slot));
    }

    final Object value(int slot) {
      return site.context().exchange().export(stack.get(slot));
    }

    static Object sharedNames(Env env) {
      if (!env.isPolyglotBindingsAccessAllowed()) {
        throw Fault.of("sharing names with other languages is not allowed");
      }
      return env.getPolyglotBindings();
    }
  }

  @Builtin(
      names = "POLYGLOT-EVAL",
      takes = "language text",
      help = "The value of the text in another language, such as \"js\" or \"python\".")
  abstract static class Evaluate extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      return callOut(framePointer(frame), first);
    }

    @Override
    boolean asksJavaScript(int first) {
      return text(first).equalsIgnoreCase("js");
    }

    @Override
    Object perform(Env env, int first) {
      String id = text(first).toLowerCase(Locale.ROOT);
      LanguageInfo language = env.getPublicLanguages().get(id);
      if (language == null || !env.isPolyglotEvalAllowed(language)) {
        throw Fault.of(
            "the language " + id + " is not available; the yal command needs --polyglot for it");
      }
      return env.parsePublic(Source.newBuilder(id, text(first + 1), "<" + id + ">").build()).call();
    }
  }

  @Builtin(
      names = "POLYGLOT-IMPORT",
      takes = "name",
      help = "The value that some language has exported under the name.")
  abstract static class Import extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      return callOut(framePointer(frame), first);
    }

    @Override
    boolean asksJavaScript(int first) {
      return Languages.isNumberExportedByJavaScript(context.env, text(first));
    }

    @Override
    Object perform(Env env, int first) throws InteropException {
      if (!INTEROP.isMemberReadable(sharedNames(env), text(first))) {
        throw Fault.of("nothing has been exported as {}", stack.get(first));
      }
      return INTEROP.readMember(sharedNames(env), text(first));
    }
  }

  @Builtin(
      names = "POLYGLOT-EXPORT",
      takes = "name value",
      help = "Lets other languages import the value under the name; the value.")
  abstract static class Export extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      callOut(framePointer(frame), first);
      return stack.get(first + 1);
    }

    @Override
    Object perform(Env env, int first) throws InteropException {
      INTEROP.writeMember(sharedNames(env), text(first), value(first + 1));
      return true;
    }
  }

  @Builtin(
      names = "GET-MEMBER",
      takes = "object name",
      help = "A member of a foreign object, or the entry of a foreign map with that key.")
  abstract static class GetMember extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      return callOut(framePointer(frame), first);
    }

    @Override
    Object perform(Env env, int first) throws InteropException {
      Object object = value(first);
      return INTEROP.isHashEntryReadable(object, value(first + 1))
          ? INTEROP.readHashValue(object, value(first + 1))
          : INTEROP.readMember(object, text(first + 1));
    }
  }

  @Builtin(
      names = "PUT-MEMBER",
      takes = "object name value",
      help = "Sets a member of a foreign object, or an entry of a foreign map; the value.")
  abstract static class PutMember extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      callOut(framePointer(frame), first);
      return stack.get(first + 2);
    }

    @Override
    Object perform(Env env, int first) throws InteropException {
      Object object = value(first);
      if (INTEROP.hasHashEntries(object)) {
        INTEROP.writeHashEntry(object, value(first + 1), value(first + 2));
      } else {
        INTEROP.writeMember(object, text(first + 1), value(first + 2));
      }
      return true;
    }
  }

  @Builtin(
      names = "CALL-METHOD",
      takes = "object name arguments...",
      help = "Calls a method of a foreign object.")
  abstract static class CallMethod extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      return callOut(framePointer(frame), first);
    }

    @Override
    Object perform(Env env, int first) throws InteropException {
      Object[] arguments = Callout.exported(site, first + 2, count - 2);
      return INTEROP.invokeMember(value(first), text(first + 1), arguments);
    }
  }

  @Builtin(
      names = "JAVA-CLASS",
      takes = "name",
      help = "A class of the host. As a head it makes an instance.")
  abstract static class JavaClass extends Outward {
    @Specialization
    long run(VirtualFrame frame, int first) {
      return callOut(framePointer(frame), first);
    }

    @Override
    Object perform(Env env, int first) {
      if (!env.isHostLookupAllowed()) {
        throw Fault.of("the use of Java classes is not allowed");
      }
      return env.lookupHostSymbol(text(first));
    }
  }

  @Builtin(
      names = "TO-BOOLEAN",
      takes = "value",
      help = "A result that other languages get as true, or for NIL as false and not as null.")
  abstract static class ToBoolean extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return value == Word.NIL ? Foreign.wrap(heap, false, 1) : Word.T;
    }
  }

  @Builtin(
      names = "TO-ARRAY",
      takes = "list",
      help =
          "A result that other languages get as an array of the elements, even if there are none.")
  abstract static class ToArray extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long run(long list) {
      Object[] elements = new Object[lists.length(list)];
      long rest = list;
      for (int i = 0; i < elements.length; i++, rest = heap.cdr(rest)) {
        elements[i] = context.exchange().export(heap.car(rest));
      }
      return Foreign.wrap(heap, new ArrayCopy(elements), 1 + elements.length);
    }
  }

  @Builtin(
      names = "FOREIGNP",
      takes = "value",
      help = "Whether the value is an object of another language.")
  @Primitive(inert = true)
  abstract static class Foreignp extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return Word.truth(Foreign.is(heap, value));
    }
  }
}
