package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import yal.builtins.foreign.ForeignMaps;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.dialect.common.runtime.Routine;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Numbers;

/** Hash tables. */
public final class TableFunctions {
  private TableFunctions() {}

  /** Looks a key up: in line if it is a symbol, a fixnum or a character. */
  abstract static class Lookup extends SubrBody.Few {
    private final ConditionProfile goesByWord = ConditionProfile.create();

    private final BranchProfile isNoTable = BranchProfile.create();

    final void requireForeignMap(long word) {
      isNoTable.enter();
      if (!ForeignMaps.is(context, word)) {
        throw Fault.of("{} is not a hash table", word).expecting("HASH-TABLE");
      }
    }

    final int find(HashTable table, long key) {
      return goesByWord.profile(table.goesByWord(key)) ? table.findWord(key) : table.find(key);
    }

    final int findQuickly(HashTable table, long key) {
      return goesByWord.profile(table.goesByWord(key)) ? table.findWord(key) : HashTable.MISSING;
    }
  }

  @Builtin(
      names = "GETHASH",
      takes = "key table [default]",
      help = "The key's value, or else the default, and whether it has one.",
      hasValues = true)
  abstract static class Get extends Lookup {
    @Specialization
    long get(VirtualFrame frame, long key, long word, long otherwise, long unused) {
      HashTable table = HashTable.of(heap, word);
      if (table == null) {
        requireForeignMap(word);
        int held = stack.hold(count == 3 ? otherwise : Word.NIL);
        long value = ForeignMaps.get(this, site, framePointer(frame), word, key);
        return value == Word.UNBOUND
            ? context.values.of(stack.get(held), Word.NIL)
            : context.values.of(value, Word.T);
      }
      int entry = find(table, key);
      return entry == HashTable.MISSING
          ? context.values.of(count == 3 ? otherwise : Word.NIL, Word.NIL)
          : context.values.of(table.value(entry), Word.T);
    }
  }

  @Builtin(names = "%SET-GETHASH", takes = "key table value [after-default]", help = "")
  @Primitive
  abstract static class Put extends Lookup {
    private final BranchProfile searches = BranchProfile.create();

    @Specialization
    long put(VirtualFrame frame, long key, long word, long third, long fourth) {
      HashTable table = HashTable.of(heap, word);
      long value = count == 3 ? third : fourth;
      if (table == null) {
        requireForeignMap(word);
        publishTop(frame);
        int held = stack.hold(value);
        ForeignMaps.put(this, site, framePointer(frame), word, key, value);
        return stack.release(held);
      }
      int entry = findQuickly(table, key);
      if (entry == HashTable.MISSING) {
        searches.enter();
        publishTop(frame);
        int held = stack.hold(value);
        entry = table.enter(key);
        value = stack.release(held);
      }
      table.setValue(heap, entry, value);
      return value;
    }
  }

  @Builtin(
      names = "REMHASH",
      takes = "key table",
      help = "Removes the key's entry, and says whether there was one.")
  @Primitive(inert = true)
  abstract static class Remove extends Lookup {
    @Specialization
    long remove(long key, long word, long unused, long alsoUnused) {
      HashTable table = require(heap, word);
      int entry = find(table, key);
      if (entry != HashTable.MISSING) {
        table.remove(entry);
      }
      return Word.truth(entry != HashTable.MISSING);
    }
  }

  @Builtin(
      names = "MAKE-HASH-TABLE",
      takes = "&key test size rehash-size rehash-threshold",
      help = "A new table, whose keys are compared by EQ, EQL, EQUAL or EQUALP.")
  static final class Make extends KeywordBody {
    @CompilationFinal private int test;
    @CompilationFinal private int size;
    @CompilationFinal private int rehashSize;
    @CompilationFinal private int threshold;

    @Override
    protected void declare() {
      test = keyword("test");
      size = keyword("size");
      rehashSize = keyword("rehash-size");
      threshold = keyword("rehash-threshold");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      publish(first);
      long word = create(context, given(first, test));
      HashTable table = require(heap, word);
      if (given(first, size) != Word.UNBOUND) {
        table.expectedSize = context.numbers.toCount(get(first, size));
      }
      if (given(first, rehashSize) != Word.UNBOUND) {
        table.rehashSize =
            hint(get(first, rehashSize), 1, Float.MAX_VALUE, "a :REHASH-SIZE of at least 1");
      }
      if (given(first, threshold) != Word.UNBOUND) {
        table.rehashThreshold =
            hint(get(first, threshold), 0, 1, "a :REHASH-THRESHOLD from 0 to 1");
      }
      return word;
    }

    /** A word that needs no tracing. */
    private long hint(long number, double least, double most, String what) {
      double value = context.numbers.toDouble(number);
      if (value < least || value > most) {
        CompilerDirectives.transferToInterpreter();
        throw Fault.of("{} is not " + what, number)
            .expecting(least == 0 ? "(REAL 0 1)" : "(REAL 1 " + most + ")");
      }
      return Word.isLargeNumber(number) ? Numbers.single(value) : number;
    }
  }

  @Builtin(
      names = "MAPHASH",
      takes = "function table",
      help = "Calls the function on each key and its value; NIL.")
  static final class MapHash extends KeywordBody {
    @SuppressWarnings("NullAway.Init")
    @Child
    private FunctionCaller function;

    @Override
    protected void link() {
      function = caller(2);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      HashTable table = require(heap, get(first, 1));
      for (int entry = table.after(Integer.MAX_VALUE); entry >= 0; entry = table.after(entry)) {
        function.call(frame, get(first, 0), table.key(entry), table.value(entry));
      }
      LoopNode.reportLoopCount(this, table.count());
      return Word.NIL;
    }
  }

  @Builtin(names = "%NEXT-ENTRY", takes = "table entry", help = "")
  @Primitive(inert = true)
  abstract static class NextEntry extends SubrBody.Binary {
    @Specialization
    long next(long table, long entry) {
      int from = entry == Word.NIL ? Integer.MAX_VALUE : context.numbers.toCount(entry);
      int next = require(heap, table).after(from);
      return next == HashTable.MISSING ? Word.NIL : Word.fixnum(next);
    }
  }

  @Builtin(names = "%ENTRY-KEY %ENTRY-VALUE", takes = "table entry", help = "")
  @Primitive(inert = true)
  abstract static class EntryPart extends SubrBody.Binary {
    @CompilationFinal private boolean isKey;

    @Override
    protected void prepare() {
      isKey = name.endsWith("KEY");
    }

    @Specialization
    long part(long word, long index) {
      HashTable table = require(heap, word);
      int entry = context.numbers.toCount(index);
      if (!table.hasEntry(entry)) {
        throw Fault.of("an entry of {} has been removed while it was being visited", word)
            .signals("SIMPLE-ERROR");
      }
      return isKey ? table.key(entry) : table.value(entry);
    }
  }

  @Builtin(names = "HASH-TABLE-P", takes = "value", help = "Whether the value is a hash table.")
  @Primitive(inert = true)
  abstract static class IsTable extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(HashTable.of(heap, value) != null);
    }
  }

  @Builtin(names = "HASH-TABLE-COUNT", takes = "table", help = "The number of its entries.")
  @Primitive(inert = true)
  abstract static class Count extends SubrBody.Unary {
    @Specialization
    long count(long table) {
      return Word.fixnum(require(heap, table).count());
    }
  }

  @Builtin(names = "HASH-TABLE-TEST", takes = "table", help = "EQ, EQL, EQUAL or EQUALP.")
  static final class HashTableTest extends Routine {
    @Override
    protected long run(Call call) {
      return call.runtime.symbol(require(call.heap, call.get(0)).test.name());
    }
  }

  @Builtin(
      names = "HASH-TABLE-SIZE",
      takes = "table",
      help = "How many entries it has room for, or has been told to expect.")
  static final class HashTableSize extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(require(call.heap, call.get(0)).capacity());
    }
  }

  @Builtin(
      names = "HASH-TABLE-REHASH-SIZE",
      takes = "table",
      help = "The hint that it was made with. A full table always doubles.")
  static final class HashTableRehashSize extends Routine {
    @Override
    protected long run(Call call) {
      return require(call.heap, call.get(0)).rehashSize;
    }
  }

  @Builtin(
      names = "HASH-TABLE-REHASH-THRESHOLD",
      takes = "table",
      help = "The hint that it was made with.")
  static final class HashTableRehashThreshold extends Routine {
    @Override
    protected long run(Call call) {
      return require(call.heap, call.get(0)).rehashThreshold;
    }
  }

  @Builtin(names = "CLRHASH", takes = "table", help = "Removes all entries; the table.")
  static final class Clrhash extends Routine {
    @Override
    protected long run(Call call) {
      require(call.heap, call.get(0)).clear();
      return call.get(0);
    }
  }

  @Builtin(
      names = "SXHASH",
      takes = "value",
      help = "A number that is the same for values that are EQUAL.")
  @Primitive(inert = true)
  abstract static class Sxhash extends SubrBody.Unary {
    private final ConditionProfile isPlain = ConditionProfile.create();

    @Specialization
    long hash(long value) {
      int hash =
          isPlain.profile(Word.isFixnum(value) || Word.isCharacter(value))
              ? Sameness.hashOfWord(value)
              : hashOfOther(value);
      return Word.fixnum(Integer.toUnsignedLong(hash));
    }

    @TruffleBoundary
    private int hashOfOther(long value) {
      return Word.isSymbol(value)
          ? context.symbols.get(value).name().hashCode()
          : Sameness.EQUAL.hash(context, value);
    }
  }

  @Builtin(names = "%IDENTITY", takes = "value", help = "", hasValues = true)
  static final class Identity extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(Integer.toUnsignedLong(Sameness.EQ.hash(call.context, call.get(0))));
    }
  }

  @Builtin(names = "%MAKE-HASH-TABLE", takes = "test", help = "", hasValues = true)
  static final class MakeHashTable extends Routine {
    @Override
    protected long run(Call call) {
      return create(call.context, call.get(0));
    }
  }

  /** The test that the function or name is, if it is one of the four. UNBOUND is EQL. */
  @TruffleBoundary
  public static @Nullable Sameness samenessOf(YalContext context, long test) {
    Subr subr = BuiltinFunction.subrOf(context, test);
    return switch (test == Word.UNBOUND ? "EQL" : subr == null ? "" : subr.name()) {
      case "EQ" -> Sameness.EQ;
      case "EQL" -> Sameness.EQL;
      case "EQUAL" -> Sameness.EQUAL;
      case "EQUALP" -> Sameness.EQUALP;
      default -> null;
    };
  }

  private static HashTable require(Heap heap, long word) {
    HashTable table = HashTable.of(heap, word);
    if (table == null) {
      throw Fault.of("{} is not a hash table", word).expecting("HASH-TABLE");
    }
    return table;
  }

  /** A name stands for the builtin, even if the program has a function of its own by that name. */
  @TruffleBoundary
  private static long create(YalContext context, long test) {
    Sameness sameness = samenessOf(context, test);
    for (Sameness each : Sameness.values()) {
      if (sameness == null && context.symbols.permanent(each.name()).word() == test) {
        sameness = each;
      }
    }
    if (sameness == null) {
      throw Fault.of("the test of a hash table is EQ, EQL, EQUAL or EQUALP, and not {}", test)
          .expecting("(MEMBER EQ EQL EQUAL EQUALP)");
    }
    return HashTable.create(context, sameness).word();
  }
}
