package yal.dialect.common.runtime;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.subr.SubrNode;

/**
 * Lets a call of a DEFSTRUCT accessor or predicate go straight to the builtin that does its work,
 * with an inline cache of its own.
 *
 * @param constants the builtin's arguments after the function's own
 */
public record Shortcut(String builtin, List<Long> constants) {

  /** Null unless the lambda list and the body are those of such a function. */
  public static @Nullable Shortcut of(Syntax lambdaList, List<Syntax> body, Signature signature) {
    if (body.size() != 1
        || signature.slots() != signature.required()
        || !body.getFirst().isCell()) {
      return null;
    }
    String head = body.getFirst().first().name();
    int length =
        switch (head) {
          case "%STRUCTURE-IS" -> 3;
          case "%SLOT" -> 4;
          case "%SET-SLOT" -> 5;
          default -> 0;
        };
    boolean stores = length == 5;
    if (length == 0 || signature.required() != (stores ? 2 : 1)) {
      return null;
    }
    List<Syntax> parts = body.getFirst().elements();
    // A SETF function takes the new value first, and the library's %SET-X takes it last.
    List<Syntax> variables = lambdaList.elements();
    boolean isReversed = stores && parts.getLast().word() == variables.getLast().word();
    variables = isReversed ? variables.reversed() : variables;
    if (parts.size() != length
        || parts.get(1).word() != variables.getLast().word()
        || (stores && parts.getLast().word() != variables.getFirst().word())
        || !parts.get(2).startsWith("QUOTE")
        || !parts.get(2).elements().getLast().isSymbol()
        || (length > 3 && !Word.isFixnum(parts.get(3).word()))) {
      return null;
    }
    long type = parts.get(2).elements().getLast().symbol().word();
    return new Shortcut(
        isReversed ? "%SET-SLOT-OF" : stores ? "%STORE-SLOT" : head,
        length == 3 ? List.of(type) : List.of(type, parts.get(3).word()));
  }

  LispNode call(Site site, LispNode[] arguments) {
    LispNode[] all = Arrays.copyOf(arguments, arguments.length + constants.size());
    for (int i = 0; i < constants.size(); i++) {
      all[arguments.length + i] = new ConstantNode(site, constants.get(i));
    }
    return SubrNode.createFolding(CommonRuntime.of(site).subr(builtin), site, all);
  }
}
