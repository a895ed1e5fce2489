package yal.dialect.common.stepping;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.tools.step.SharedObjects;
import yal.tools.step.Shown;
import yal.tools.step.identity.Identity;

/** Writes shared objects with the reader's labels, as in {@code (EQ '#1=(A) '#1#)}. */
final class SharedLabels {
  private final SharedObjects sharing;
  private final Map<Identity, Integer> labels = new HashMap<>();
  private boolean isWritable = true;

  private SharedLabels(SharedObjects sharing) {
    this.sharing = sharing;
  }

  static @Nullable Shown write(Shown text, SharedObjects sharing) {
    SharedLabels writer = new SharedLabels(sharing);
    Shown labelled = writer.labelled(text);
    return writer.isWritable ? labelled : null;
  }

  private Shown labelled(Shown whole) {
    return sharing.change(
        whole,
        text -> {
          Identity object = sharing.of(text);
          if (object == null) {
            return text.map(this::labelled);
          }
          Shown datum = occurrence(object, text);
          return text.role.isForm() ? Shown.prefixed("'", datum) : datum;
        });
  }

  private Shown occurrence(Identity object, Shown text) {
    if (!sharing.isRepeated(object)) {
      return datum(object, text);
    }
    int next = labels.size() + 1;
    Integer known = labels.putIfAbsent(object, next);
    return known == null
        ? Shown.prefixed("#" + next + "=", datum(object, text))
        : Shown.text("#" + known + "#");
  }

  private Shown datum(Identity object, Shown text) {
    if (sharing.isOutside(object)) {
      Shown form = sharing.formFor(object);
      isWritable &= form != null;
      return form == null ? text : Shown.prefixed("#.", form);
    }
    isWritable &= text.role != Shown.Role.LOCAL_MAKER;
    Shown inner = text.map(this::labelled);
    return text.role.isForm() ? Shown.prefixed("#.", inner) : inner;
  }
}
