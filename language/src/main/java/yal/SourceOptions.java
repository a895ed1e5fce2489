package yal;

import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import java.util.List;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;

/** The options of one source, which are the same in both languages. */
final class SourceOptions {
  private static final OptionKey<Boolean> DISCARD_VALUE = new OptionKey<>(false);

  private SourceOptions() {}

  static OptionDescriptors of(String language) {
    return OptionDescriptors.create(
        List.of(
            OptionDescriptor.newBuilder(DISCARD_VALUE, language + ".discard-value")
                .help("Return true in place of the last form's value.")
                .category(OptionCategory.EXPERT)
                .stability(OptionStability.STABLE)
                .build()));
  }

  /** The first object that a host gets, even NIL, makes Truffle build about 90 call targets. */
  static boolean discardsValue(ParsingRequest request) {
    return request.getOptionValues().get(DISCARD_VALUE);
  }
}
