package yal.example;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Engine;
import yal.host.Engines;

/** Runs one good rule and four bad ones on an order. */
public final class App {
  private static final String DISCOUNT =
      """
      (lambda (order)
        (let* ((total (reduce #'+ (gethash "prices" order)))
               (reasons (append (when (gethash "member" order) '("member"))
                                (when (> total 100) '("large order"))))
               (answer (make-hash-table :test 'equal)))
          (setf (gethash "price" answer) (round (* total (- 100 (* 5 (length reasons)))) 100)
                (gethash "reasons" answer) (coerce reasons 'vector))
          answer))
      """;

  private App() {}

  public static void main(String[] arguments) throws InterruptedException {
    Map<String, String> rules = new LinkedHashMap<>();
    rules.put("discount", DISCOUNT);
    rules.put("runaway", "(lambda (order) (loop))");
    rules.put("recursion", "(lambda (order) (labels ((down () (1+ (down)))) (down)))");
    rules.put("hoarder", "(lambda (order) (loop collect order))");
    rules.put("unfinished", "(lambda (order) (gethash \"member\" order)");

    Map<String, Object> order = Map.of("member", true, "prices", List.of(70, 50));
    Limits limits = new Limits(100_000, 200, Duration.ofSeconds(2));
    try (Engine engine = Engines.create();
        RuleService service = new RuleService(engine, 4, limits)) {
      for (Map.Entry<String, String> rule : rules.entrySet()) {
        try {
          System.out.println(rule.getKey() + ": " + service.evaluate(rule.getValue(), order));
        } catch (RuleException refused) {
          System.out.println(rule.getKey() + ": " + refused.getMessage());
        }
      }
    }
  }
}
