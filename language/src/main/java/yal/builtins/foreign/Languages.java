package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import yal.nodes.YalContext;
import yal.nodes.interrupts.CallingLanguages;

/** Tells which language something comes from. A number does not say so itself. */
public final class Languages {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private Languages() {}

  @TruffleBoundary
  public static boolean isJavaScript(Object object) {
    return classNameOf(object).equals("JavaScriptLanguage");
  }

  /** Whether the innermost caller that is not Lisp is JavaScript. */
  @TruffleBoundary
  public static boolean callerIsJavaScript() {
    return "js".equals(CallingLanguages.innermost(id -> !id.equals("yal")));
  }

  /**
   * Whether JavaScript has exported the number that goes by this name. Interop reads a bare Double
   * there, but the host's view of the same names keeps each value's language.
   */
  @TruffleBoundary
  static boolean isNumberExportedByJavaScript(Env env, String name) {
    Value exported = Context.getCurrent().getPolyglotBindings().getMember(name);
    Value type = exported != null && exported.isNumber() ? exported.getMetaObject() : null;
    return type != null && isJavaScript(env.asGuestValue(type));
  }

  /**
   * Whether its members are data: an object of JavaScript or a ProxyObject, and no function or
   * date.
   */
  @TruffleBoundary
  public static boolean isPlainObject(YalContext context, Object object) {
    return INTEROP.hasMembers(object)
        && !INTEROP.isExecutable(object)
        && !INTEROP.isInstant(object)
        && !context.env.isHostObject(object)
        && (isJavaScript(object) || classNameOf(object).equals("HostLanguage"));
  }

  private static String classNameOf(Object object) {
    try {
      return INTEROP.hasLanguage(object) ? INTEROP.getLanguage(object).getSimpleName() : "";
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }
}
