package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.RootNode;
import yal.nodes.YalContext;

/** Tells which language something comes from. A number does not say so itself. */
public final class Languages {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private Languages() {}

  @TruffleBoundary
  public static boolean isJavaScript(Object object) {
    return classNameOf(object).equals("JavaScriptLanguage");
  }

  /** Whether it is JavaScript that is calling Lisp, or storing in one of its values. */
  @TruffleBoundary
  public static boolean callerIsJavaScript() {
    RootNode caller =
        Truffle.getRuntime()
            .iterateFrames(call -> ((RootCallTarget) call.getCallTarget()).getRootNode());
    LanguageInfo language = caller == null ? null : caller.getLanguageInfo();
    return language != null && language.getId().equals("js");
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
