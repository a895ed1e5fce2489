package yal.tools.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import yal.nodes.YalContext;
import yal.tools.step.identity.Comparer;
import yal.tools.step.identity.Identity;
import yal.tools.step.identity.IdentityTable;

/** Notes which objects of the steps that are held back the program could tell from copies. */
public final class ComparedObjects {
  final IdentityTable identities;

  private final YalContext context;
  private final Map<String, Comparer> comparers;
  private final Function<Expression, StepText> writer;

  /** The text after each step. */
  private final List<StepText> texts = new ArrayList<>();

  /** For each object, how many steps there had been when it was last compared. */
  private final Map<Identity, Integer> times = new HashMap<>();

  ComparedObjects(
      YalContext context, Map<String, Comparer> comparers, Function<Expression, StepText> writer) {
    this.context = context;
    this.comparers = comparers;
    this.writer = writer;
    identities = new IdentityTable(context.heap);
  }

  /** To be called before the ordinary evaluator gets a form whose work may be anything. */
  public void beforeEvaluating(Expression form) {
    beforeCalling(form, null, List.of(form));
  }

  /**
   * The same for a call of a builtin with values.
   *
   * @param comparer how the builtin itself compares, if it does
   * @param functions the arguments that it may call
   */
  public void beforeCalling(
      Expression call, @Nullable Comparer comparer, List<Expression> functions) {
    if (texts.isEmpty()) {
      return;
    }
    List<Identity.Test> tests = new ArrayList<>();
    functions.forEach(function -> testIn(reachOf(writer.apply(function))).ifPresent(tests::add));
    Identity item = call.parts.size() < 2 ? null : identities.known(call.part(1).word);
    boolean isOfItem = comparer != null && comparer.isOfItem() && functions.isEmpty();
    if (comparer != null && (!isOfItem || item != null)) {
      tests.add(comparer.test());
    }
    if (!tests.isEmpty()) {
      noteShared(
          writer.apply(call),
          each -> (!isOfItem || each.equals(item)) && tests.stream().anyMatch(each::mattersTo));
    }
  }

  /** To be called before a part of the object is replaced, which shows in each text of it. */
  public void beforeChanging(long value) {
    Identity object = identities.known(value);
    if (object != null && !texts.isEmpty()) {
      Reach nothing = new Reach(context, identities, Set.of());
      new SharedObjects(texts.getLast(), object::equals, nothing).repeated.forEach(this::note);
    }
  }

  /** To be called when a rule has found that two values are the same. */
  public void wasMatched(long value) {
    Identity object = identities.known(value);
    if (object != null && !texts.isEmpty()) {
      note(object);
    }
  }

  void afterStep(StepText text) {
    texts.add(text);
  }

  /** Allows for whatever the rest of the run may do with the lists that it has now. */
  void expectAnything() {
    StepText last =
        texts.reversed().stream().filter(text -> !text.isElided()).findFirst().orElse(null);
    if (last == null) {
      return;
    }
    Reach reach = reachOf(last);
    Identity.Test test = testIn(reach).orElse(null);
    if (test == null) {
      return;
    }
    SharedObjects lists =
        new SharedObjects(
            last, each -> each.mattersTo(test) && !each.mattersTo(Identity.Test.EQUAL), reach);
    // A mere suspicion is no reason to leave out the steps that could not be written.
    lists.values.stream()
        .filter(each -> reach.has(each) ? reach.formFor(each) != null : lists.isRepeated(each))
        .forEach(this::note);
  }

  /** Starts anew. Returns for each object the number of steps before its last comparison. */
  Map<Identity, Integer> take() {
    Map<Identity, Integer> taken = Map.copyOf(times);
    times.clear();
    texts.clear();
    return taken;
  }

  Reach reachOf(StepText text) {
    return new Reach(context, identities, text.symbols());
  }

  /** The strictest test that is within reach. */
  private Optional<Identity.Test> testIn(Reach reach) {
    return reach.symbols.stream()
        .map(name -> comparers.get(name.name()))
        .filter(Objects::nonNull)
        .map(Comparer::test)
        .min(Identity.Test::compareTo);
  }

  private void noteShared(StepText form, Predicate<Identity> matters) {
    if (form.text().mentions(matters)) {
      Reach reach = reachOf(form);
      SharedObjects objects = new SharedObjects(form, matters, reach);
      objects.repeated.forEach(this::note);
      objects.values.stream().filter(reach::has).forEach(this::note);
    }
  }

  private void note(Identity object) {
    times.put(object, texts.size());
  }
}
