package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import yal.dialect.Yal;
import yal.dialect.common.Common;
import yal.dialect.lisp15.Lisp15;
import yal.nodes.subr.Subr;
import yal.registry.Declaration;
import yal.registry.Registry;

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
