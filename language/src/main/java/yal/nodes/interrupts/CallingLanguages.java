package yal.nodes.interrupts;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.nodes.LanguageInfo;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The languages of the calls that this thread has under way. */
public final class CallingLanguages {
  private CallingLanguages() {}

  /** The id of the innermost one that is wanted, or null. The host's id is empty. */
  @TruffleBoundary
  public static @Nullable String innermost(Predicate<String> isWanted) {
    return Truffle.getRuntime()
        .iterateFrames(
            call -> {
              LanguageInfo language =
                  ((RootCallTarget) call.getCallTarget()).getRootNode().getLanguageInfo();
              String id = language == null ? "" : language.getId();
              return isWanted.test(id) ? id : null;
            });
  }
}
