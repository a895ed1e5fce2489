package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import yal.common.Common;
import yal.eval.Subr;
import yal.library.Declaration;
import yal.library.Registry;
import yal.library.Yal;
import yal.lisp15.Lisp15;

class RegistryTest {
  /** A factory is found by its name, which the compiler cannot check. */
  @Test
  void everySubrCanMakeItsNode() {
    for (Registry registry : List.of(Yal.BUILTINS, Lisp15.BUILTINS, Common.BUILTINS)) {
      for (Declaration builtin : registry.builtins()) {
        if (builtin.definer().apply(builtin.names().getFirst()) instanceof Subr subr) {
          assertThat(subr.bodies().get()).as(subr.name()).isNotSameAs(subr.bodies().get());
        }
      }
    }
  }
}
