package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.LanguageInfo;
import yal.nodes.YalContext;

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
    String id =
        Truffle.getRuntime()
            .iterateFrames(
                call -> {
                  LanguageInfo language =
                      ((RootCallTarget) call.getCallTarget()).getRootNode().getLanguageInfo();
                  String found = language == null ? "" : language.getId();
                  return found.equals("yal") ? null : found;
                });
    return "js".equals(id);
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
