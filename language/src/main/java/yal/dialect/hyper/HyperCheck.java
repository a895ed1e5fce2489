package yal.dialect.hyper;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.toplevel.Advice;
import yal.toplevel.check.Check;
import yal.toplevel.check.Findings;
import yal.values.ErrorCode;

/**
 * The check of Hyperlisp: its syntax, and names that are applied but never defined. Any function
 * takes any number of arguments, and whether one in square brackets is run only a run can show.
 */
public final class HyperCheck implements Check {
  private final Findings findings;
  private final Set<String> defined = new HashSet<>(Set.of("eq", "cond"));
  private final List<Tree.Literal> applied = new ArrayList<>();

  public HyperCheck(Hyperlisp hyper) {
    findings = new Findings(hyper.proofreader);
  }

  @Override
  public void add(Source source) {
    Input input = new Input(source);
    findings.begin(input.spanFrom(0).text());
    Parser parser = new Parser(input, false);
    for (boolean more = true; more; ) {
      try {
        switch (parser.next()) {
          case null -> more = false;
          case HyperItem.Form item -> form(item.tree());
          case HyperItem.Drawing item -> form(item.tree());
          case HyperItem.Stepping item -> form(item.tree());
          case HyperItem.Definition item -> {
            if (item.name() instanceof Tree.Literal name) {
              defined.add(name.name());
            }
            function(item.function());
          }
          case HyperItem.Help _ -> {}
        }
      } catch (ReadException mistake) {
        findings.add(mistake);
      }
    }
  }

  @Override
  public List<String> findings() {
    // An item with a mistake may have been a definition.
    if (findings.lines().isEmpty()) {
      for (Tree.Literal name : applied) {
        if (!defined.contains(name.name()) && name.span() != null) {
          String near = Advice.didYouMean(name.name(), defined);
          findings.add(
              name.span(),
              ErrorCode.A9,
              "undefined function " + name.name(),
              near.isEmpty() ? List.of() : List.of(near));
        }
      }
    }
    return findings.lines();
  }

  private void form(Tree form) {
    List<Tree.Link> links = linksOf(form);
    if (links.isEmpty()
        || isNamed(links.getFirst(), "lambda")
        || isNamed(links.getFirst(), "label")) {
      return;
    }
    Tree.Link head = links.getFirst();
    function(head.element());
    for (Tree.Link argument : links.subList(1, links.size())) {
      if (!head.isAtom() && !argument.isAtom()) {
        form(argument.element());
      } else if (isNamed(head, "cond")) {
        linksOf(argument.element()).forEach(part -> form(part.element()));
      }
    }
  }

  private void function(Tree function) {
    List<Tree.Link> links = linksOf(function);
    if (function instanceof Tree.Literal name) {
      applied.add(name);
    } else if (links.size() == 3 && isNamed(links.getFirst(), "lambda")) {
      form(links.getLast().element());
    } else if (links.size() == 3 && isNamed(links.getFirst(), "label")) {
      function(links.getLast().element());
    } else {
      form(function);
    }
  }

  private static boolean isNamed(Tree.Link link, String name) {
    return link.element() instanceof Tree.Literal literal && literal.name().equals(name);
  }

  private static List<Tree.Link> linksOf(Tree tree) {
    List<Tree.Link> links = new ArrayList<>();
    for (Tree rest = tree; rest instanceof Tree.Chain chain; rest = chain.tail()) {
      links.addAll(chain.links());
    }
    return links;
  }
}
