package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.Node;
import yal.heap.Word;
import yal.nodes.Exchange;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.values.Fault;

/**
 * Reads and writes a map, a dict or a plain object by its keys. The stack's top must be up to date.
 */
public final class ForeignMaps {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private ForeignMaps() {}

  @TruffleBoundary
  public static boolean is(YalContext context, long word) {
    if (!Foreign.is(context.heap, word)) {
      return false;
    }
    Object object = context.exchange().export(word);
    return INTEROP.hasHashEntries(object) || Languages.isPlainObject(context, object);
  }

  /** The key's value, or UNBOUND. May collect. */
  @TruffleBoundary
  public static long get(Node caller, Site site, long framePointer, long word, long keyWord) {
    Object map = site.context().exchange().export(word);
    Object key = keyOf(site.context(), keyWord);
    boolean[] isMissing = {false};
    long value =
        Callout.run(
            caller,
            site,
            framePointer,
            Languages.isJavaScript(map),
            () -> {
              if (INTEROP.isHashEntryReadable(map, key)) {
                return INTEROP.readHashValue(map, key);
              }
              if (!INTEROP.hasHashEntries(map) && key instanceof String name && hasOwn(map, name)) {
                return INTEROP.readMember(map, name);
              }
              isMissing[0] = true;
              return false;
            });
    return isMissing[0] ? Word.UNBOUND : value;
  }

  /** May collect. */
  @TruffleBoundary
  public static void put(
      Node caller, Site site, long framePointer, long word, long keyWord, long valueWord) {
    Exchange exchange = site.context().exchange();
    Object map = exchange.export(word);
    Object key = keyOf(site.context(), keyWord);
    Object value = exchange.export(valueWord);
    if (!INTEROP.hasHashEntries(map) && !(key instanceof String)) {
      throw Fault.of("{} cannot be the key of a plain object, since it is not a string", keyWord);
    }
    Callout.run(
        caller,
        site,
        framePointer,
        false,
        () -> {
          if (INTEROP.hasHashEntries(map)) {
            INTEROP.writeHashEntry(map, key, value);
          } else {
            INTEROP.writeMember(map, (String) key, value);
          }
          return true;
        });
  }

  private static Object keyOf(YalContext context, long key) {
    return Word.isSymbol(key) && key != Word.NIL && key != Word.T
        ? context.symbols.get(key).name()
        : context.exchange().export(key);
  }

  /** Every object of JavaScript inherits some members, such as toString, which are no entries. */
  private static boolean hasOwn(Object object, String name) throws InteropException {
    if (!INTEROP.isMemberReadable(object, name)) {
      return false;
    }
    if (!INTEROP.isMemberInvocable(object, name) && !name.startsWith("__")) {
      return true;
    }
    Object names = INTEROP.getMembers(object);
    for (long i = 0; i < INTEROP.getArraySize(names); i++) {
      if (INTEROP.asString(INTEROP.readArrayElement(names, i)).equals(name)) {
        return true;
      }
    }
    return false;
  }
}
