package yal.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapWatcher;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.syntax.Span;
import yal.syntax.Text;
import yal.tools.step.Step;
import yal.tools.step.StepListener;
import yal.values.Fault;
import yal.values.Resources;

/** Records the steps of a run and all that happens in its heap, and makes a page of them. */
public final class Recording implements HeapWatcher, StepListener {
  private static final int MOST_MOMENTS = 2000;
  private static final int MOST_EVENTS = 300_000;
  private static final int MOST_SOURCE = 200_000;
  private static final int MOST_CHARACTERS = 8_000_000;
  private static final int CELLS_DRAWN = 30;
  private static final int COLUMNS_DRAWN = 8;

  /** A phase of a collection is shown in this many moments, if it has the events for them. */
  private static final int MOMENTS_PER_PHASE = 4;

  private static final int LEAST_EVENTS_PER_MOMENT = 25;
  private static final int NONE = -1;

  private final YalContext context;
  private final boolean hasStrings;
  private final List<Map<String, Object>> moments = new ArrayList<>();
  private final Map<Text, Integer> sources = new LinkedHashMap<>();
  private final Map<String, Integer> drawings = new LinkedHashMap<>();
  private List<List<Object>> events = new ArrayList<>();
  private int eventCount;
  private String phase = "";
  private boolean isCut;
  private boolean isTaken;
  private int characters;
  private String variablesTitle = "";
  private LongFunction<@Nullable String> artist = this::boxes;

  /** A step whose form has not got its value yet. */
  private record Unfinished(Map<String, Object> moment, int depth) {}

  private final List<Unfinished> unfinished = new ArrayList<>();
  private final IdentityHashMap<Step, Map<String, Object>> unsettled = new IdentityHashMap<>();
  private int lastStep;

  /** {@code hasStrings} tells the page whether a {@code "} starts a string. */
  public Recording(YalContext context, boolean hasStrings) {
    this.context = context;
    this.hasStrings = hasStrings;
  }

  /** The artist gives the SVG of a value, or null if that is not worth a picture. */
  public void drawWith(LongFunction<@Nullable String> artist) {
    this.artist = artist;
  }

  @Override
  public void note(Event event, int address, int other) {
    isCut |= ++eventCount > MOST_EVENTS;
    if (!isCut) {
      events.add(List.of(event.name(), address / 2, event == Event.COUNTED ? other : other / 2));
    }
  }

  @Override
  public void phase(String caption) {
    if (phase.isEmpty() && !events.isEmpty()) {
      add(
          Map.of(
              "kind",
              "allocation",
              "caption",
              "New cells have been made, and it is the collector's turn."),
          takeEvents());
    }
    resume();
    phase = caption;
  }

  @Override
  public void resume() {
    if (!phase.isEmpty()) {
      List<List<Object>> all = takeEvents();
      int parts = Math.clamp(all.size() / LEAST_EVENTS_PER_MOMENT, 1, MOMENTS_PER_PHASE);
      for (int i = 0; i < parts; i++) {
        add(
            Map.of("kind", "collection", "caption", phase),
            all.subList(all.size() * i / parts, all.size() * (i + 1) / parts));
      }
      phase = "";
    }
  }

  /** Ends the recording of a context and gives its page, which is then not written at exit. */
  public static String takePage(YalContext context) {
    Recording recording =
        context.part(
            Recording.class,
            _ -> {
              throw Fault.of("there is no page without the option explain");
            });
    String page = recording.page();
    recording.isCut = true;
    recording.isTaken = true;
    return page;
  }

  public boolean isTaken() {
    return isTaken;
  }

  /** The whole page. */
  public String page() {
    Map<String, Object> run =
        Map.of(
            "collector",
            context.settings.gc().optionName(),
            "hasStrings",
            hasStrings,
            "variablesTitle",
            variablesTitle,
            "cutAt",
            isCut ? moments.size() : 0,
            "moments",
            moments,
            "drawings",
            List.copyOf(drawings.keySet()),
            "sources",
            sources.keySet().stream().map(Recording::describe).toList());
    // The run's text goes in last, so that nothing in it is taken for a place to fill.
    return resource("page.html")
        .replace("/*STYLE*/", resource("page.css"))
        .replace("/*SCRIPT*/", resource("heap.js") + resource("folding.js") + resource("page.js"))
        .replace("/*RUN*/", Json.of(run));
  }

  @Override
  public boolean isListening() {
    return !isCut;
  }

  @Override
  public void step(Step step, int depth) {
    String svg = step.value() == Word.UNBOUND ? null : artist.apply(step.value());
    characters += step.before().text().length() + step.after().text().length();
    characters += svg == null || drawings.containsKey(svg) ? 0 : svg.length();
    variablesTitle = step.variables().title();
    Map<String, Object> moment =
        add(
            Map.of(
                "kind", "step",
                "sort", step.sort().name().toLowerCase(Locale.ROOT),
                "caption", step.rule(),
                "before", describe(step.before()),
                "after", describe(step.after()),
                "variables", step.variables().bindings(),
                "drawing", svg == null ? NONE : drawings.computeIfAbsent(svg, _ -> drawings.size()),
                "place", describe(step.place())),
            takeEvents());
    lastStep = moments.size() - 1;
    unsettled.put(step, moment);
    // The first step of a form is told before its evaluation begins.
    unfinished.add(new Unfinished(moment, step.sort() == Step.Sort.START ? depth + 1 : depth));
  }

  @Override
  public void settled(Step told, Step settled) {
    Map<String, Object> moment = Objects.requireNonNull(unsettled.remove(told));
    moment.put("before", describe(settled.before()));
    moment.put("after", describe(settled.after()));
  }

  @Override
  public void finished(int depth) {
    while (!unfinished.isEmpty() && unfinished.getLast().depth >= depth) {
      unfinished.removeLast().moment.put("valueAt", lastStep);
    }
  }

  private @Nullable String boxes(long value) {
    try {
      return Word.isCell(value)
          ? SvgDiagram.of(new Diagram(context, value, CELLS_DRAWN, COLUMNS_DRAWN))
          : null;
    } catch (Fault unprintable) {
      return null;
    }
  }

  private Map<String, Object> add(Map<String, Object> fields, List<List<Object>> heapEvents) {
    Map<String, Object> moment = new HashMap<>(fields);
    moment.put("events", heapEvents);
    isCut |= moments.size() >= MOST_MOMENTS || characters > MOST_CHARACTERS;
    if (!isCut) {
      moments.add(moment);
    }
    return moment;
  }

  private static Map<String, Object> describe(Step.Line line) {
    return Map.of("text", line.text(), "start", line.start(), "end", line.end());
  }

  private List<Integer> describe(@Nullable Span place) {
    return place == null || place.end() > MOST_SOURCE
        ? List.of()
        : List.of(
            sources.computeIfAbsent(place.text(), _ -> sources.size()), place.start(), place.end());
  }

  private List<List<Object>> takeEvents() {
    List<List<Object>> taken = events;
    events = new ArrayList<>();
    return taken;
  }

  private static Map<String, Object> describe(Text source) {
    CharSequence text = source.characters();
    return Map.of(
        "name",
        source.name(),
        "text",
        text.subSequence(0, Math.min(text.length(), MOST_SOURCE)).toString());
  }

  private static String resource(String name) {
    return Resources.text(Recording.class, name);
  }
}
