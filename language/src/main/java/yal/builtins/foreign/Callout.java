package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import yal.nodes.Site;
import yal.nodes.errors.LispError;
import yal.toplevel.Loader;
import yal.values.ErrorCode;
import yal.values.Fault;

/** A call into another language, which may call Lisp in its turn. */
public interface Callout {
  Object perform() throws InteropException;

  /**
   * Does the work and adopts its result. Its errors go on as they are, so that the language which
   * threw one can catch it again. The stack's top must be up to date.
   */
  static long run(Node caller, Site site, long framePointer, boolean isJavaScript, Callout work) {
    site.context().console.flush();
    // This is how a backtrace learns where in Lisp the call was made.
    Node enclosing = EncapsulatingNodeReference.getCurrent().set(caller);
    long outer = site.context().callsFromJava.leave(framePointer);
    try {
      return site.context().exchange().adopt(work.perform(), isJavaScript);
    } catch (AbstractTruffleException e) {
      if (isError(e)) {
        String problem =
            e instanceof LispError own ? own.problem() : String.valueOf(e.getMessage());
        Loader.of(site.context())
            .signal(new LispError(ErrorCode.NONE, problem, caller), Fault.of(problem));
      }
      throw e;
    } catch (ArityException e) {
      throw Fault.argumentCount(
          "the foreign function",
          e.getExpectedMinArity(),
          e.getExpectedMaxArity(),
          e.getActualArity());
    } catch (UnknownIdentifierException e) {
      throw Fault.of("there is no member " + e.getUnknownIdentifier());
    } catch (UnsupportedTypeException e) {
      throw Fault.of("the other language refuses these arguments: " + e.getMessage());
    } catch (InteropException e) {
      throw Fault.of("the other language cannot do that with this value");
    } finally {
      site.context().callsFromJava.comeBack(outer);
      EncapsulatingNodeReference.getCurrent().set(enclosing);
    }
  }

  /** The values in {@code count} slots from {@code first} on, as another language gets them. */
  static Object[] exported(Site site, int first, int count) {
    Object[] values = new Object[count];
    Arrays.setAll(
        values, i -> site.context().exchange().export(site.context().stack.get(first + i)));
    return values;
  }

  /** An exit or an interrupt is none, whichever language it comes from. */
  @TruffleBoundary
  static boolean isError(AbstractTruffleException thrown) {
    try {
      ExceptionType type = InteropLibrary.getUncached().getExceptionType(thrown);
      return type == ExceptionType.RUNTIME_ERROR || type == ExceptionType.PARSE_ERROR;
    } catch (UnsupportedMessageException e) {
      return false;
    }
  }
}
