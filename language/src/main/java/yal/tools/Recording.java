package yal.tools;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import yal.heap.HeapWatcher;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.syntax.Span;
import yal.syntax.Text;
import yal.values.Resources;

/** Records the steps of a run and all that happens in its heap, and makes a page of them. */
public final class Recording implements HeapWatcher {
  private static final int MOST_MOMENTS = 2000;
  private static final int MOST_EVENTS = 300_000;
  private static final int MOST_SOURCE = 200_000;
  private static final int CELLS_DRAWN = 30;
  private static final int COLUMNS_DRAWN = 8;

  /** A phase of a collection is shown in this many moments, if it has the events for them. */
  private static final int MOMENTS_PER_PHASE = 4;

  private static final int LEAST_EVENTS_PER_MOMENT = 25;
  private static final int NONE = -1;

  private final YalContext context;
  private final Stepper stepper;
  private final List<Map<String, Object>> moments = new ArrayList<>();
  private final Map<Text, Integer> sources = new LinkedHashMap<>();
  private final Map<String, Integer> drawings = new LinkedHashMap<>();
  private List<List<Object>> events = new ArrayList<>();
  private int eventCount;
  private String phase = "";
  private boolean isCut;

  public Recording(Env env, YalContext context) {
    this.context = context;
    stepper = new Stepper(env, context, this::add);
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

  public void stop() {
    stepper.close();
  }

  /** The whole page. */
  public String page() {
    Map<String, Object> run =
        Map.of(
            "collector", context.settings.gc().optionName(),
            "cutAt", isCut ? moments.size() : 0,
            "moments", moments,
            "drawings", List.copyOf(drawings.keySet()),
            "sources", sources.keySet().stream().map(Recording::describe).toList());
    // The run's text goes in last, so that nothing in it is taken for a place to fill.
    return resource("page.html")
        .replace("/*STYLE*/", resource("page.css"))
        .replace("/*SCRIPT*/", resource("heap.js") + resource("page.js"))
        .replace("/*RUN*/", Json.of(run));
  }

  private void add(Step step) {
    if (isCut) {
      stepper.close();
      return;
    }
    Span place = step.place();
    boolean isShown = place != null && place.end() <= MOST_SOURCE;
    int drawing = NONE;
    if (Word.isCell(step.value())) {
      String svg = SvgDiagram.of(new Diagram(context, step.value(), CELLS_DRAWN, COLUMNS_DRAWN));
      drawing = drawings.computeIfAbsent(svg, _ -> drawings.size());
    }
    add(
        Map.of(
            "kind",
            "step",
            "caption",
            step.rule(),
            "expression",
            step.expression(),
            "alist",
            step.alist(),
            "drawing",
            drawing,
            "place",
            place != null && isShown
                ? List.of(
                    sources.computeIfAbsent(place.text(), _ -> sources.size()),
                    place.start(),
                    place.end())
                : List.of()),
        takeEvents());
  }

  private void add(Map<String, Object> fields, List<List<Object>> heapEvents) {
    isCut |= moments.size() >= MOST_MOMENTS;
    if (!isCut) {
      Map<String, Object> moment = new HashMap<>(fields);
      moment.put("events", heapEvents);
      moments.add(moment);
    }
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
