package yal;

import com.oracle.truffle.api.TruffleLanguage.ParsingRequest;
import java.util.List;
import java.util.function.LongFunction;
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

  /**
   * How the source's last value goes to the host. Discarding it saves time, since the first object
   * that a host gets, even NIL, makes Truffle build about 90 call targets.
   */
  static LongFunction<Object> exporter(ParsingRequest request, LongFunction<Object> usual) {
    return request.getOptionValues().get(DISCARD_VALUE) ? _ -> true : usual;
  }
}
