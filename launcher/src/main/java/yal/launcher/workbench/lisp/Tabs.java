package yal.launcher.workbench.lisp;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;

/** The Lisp of each browser tab. Past a few, the one that was used longest ago is discarded. */
public final class Tabs {
  private static final int MOST_TABS = 8;

  private final SequencedMap<String, ConfinedLisp> lisps = new LinkedHashMap<>();

  public synchronized Optional<ConfinedLisp> find(String tab) {
    Optional<ConfinedLisp> found = Optional.ofNullable(lisps.get(tab));
    found.ifPresent(lisp -> lisps.putLast(tab, lisp));
    return found;
  }

  public synchronized void replace(String tab, ConfinedLisp lisp) {
    close(tab);
    lisps.put(tab, lisp);
    if (lisps.size() > MOST_TABS) {
      close(lisps.firstEntry().getKey());
    }
  }

  public synchronized void close(String tab) {
    Optional.ofNullable(lisps.remove(tab)).ifPresent(ConfinedLisp::discard);
  }
}
