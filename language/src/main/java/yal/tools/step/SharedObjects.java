package yal.tools.step;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import yal.tools.step.identity.Identity;

/**
 * Finds the objects that a text, read anew, would have copies of. Those are <em>shared</em>: they
 * are written twice, or the form can also get at them through its symbols.
 */
public final class SharedObjects {
  /** How a dialect writes that two texts are one object. */
  public interface Notation {
    /** Null if it cannot be written. */
    @Nullable Shown write(Shown text, SharedObjects sharing);
  }

  private final Set<Identity> shared = new HashSet<>();
  final Set<Identity> repeated = new HashSet<>();

  /** The objects that occur as more than a part of the program's text. */
  final Set<Identity> values = new HashSet<>();

  private final Predicate<Identity> matters;
  private final Reach reach;
  private final Set<Identity> seen = new HashSet<>();
  private @Nullable Shown marked;

  /** An object that occurs only inside a shared one is not shared for that. */
  SharedObjects(StepText step, Predicate<Identity> matters, Reach reach) {
    this.matters = matters;
    this.reach = reach;
    marked = step.marked();
    count(step.text());
    if (!shared.isEmpty()) {
      // A list with a shared part may become a form, which would make another list each time.
      shared.addAll(values);
    }
  }

  /** Whether there is a shared object anywhere in the text. */
  public boolean isIn(Shown text) {
    return text.mentions(shared::contains);
  }

  /** The object that the whole text stands for, if that is shared. */
  public @Nullable Identity of(Shown text) {
    return text.objects.isEmpty() || !shared.contains(text.objects.getFirst())
        ? null
        : text.objects.getFirst();
  }

  public boolean isRepeated(Identity object) {
    return repeated.contains(object);
  }

  /** Whether the form can get at the object without the text of it. */
  public boolean isOutside(Identity object) {
    return reach.has(object);
  }

  /** The form that gets an object from outside, if there is one. */
  public @Nullable Shown formFor(Identity object) {
    return reach.formFor(object);
  }

  /** Whether a new variable of that name would hide none that the form uses. */
  public boolean isFresh(String name) {
    return reach.symbols.stream().noneMatch(symbol -> symbol.name().equals(name));
  }

  /**
   * Changes a text if anything in it is shared, and keeps the mark. The change is given a text in
   * which each shared object is a part of its own, as the tail is in {@code (A . (B))}.
   */
  public Shown change(Shown text, UnaryOperator<Shown> change) {
    if (!isIn(text)) {
      return text;
    }
    Shown changed = change.apply(text.cutAt(shared::contains));
    marked = text.equals(marked) ? changed : marked;
    return changed;
  }

  @Nullable Shown marked() {
    return marked;
  }

  private void count(Shown text) {
    List<Shown> parts = text.inFull().parts();
    for (int i = 0; i < text.objects.size(); i++) {
      Identity object = text.objects.get(i);
      if (matters.test(object) && !isFirstText(object, text.role)) {
        parts = parts.subList(0, i == 0 ? 0 : i + (text.role.isForm() ? 1 : 0));
        break;
      }
    }
    parts.forEach(this::count);
  }

  /** Counts one occurrence. False if what is inside that will not be written. */
  private boolean isFirstText(Identity object, Shown.Role role) {
    if (role != Shown.Role.SOURCE) {
      values.add(object);
    }
    if (!seen.add(object)) {
      repeated.add(object);
    }
    boolean isWrittenElsewhere = repeated.contains(object) || reach.has(object);
    // A form makes another object each time, as it would in the body of a function.
    if (isWrittenElsewhere || role.isForm()) {
      shared.add(object);
    }
    return !isWrittenElsewhere;
  }
}
