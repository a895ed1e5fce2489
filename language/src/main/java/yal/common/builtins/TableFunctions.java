package yal.common.builtins;

import yal.common.data.HashTable;
import yal.common.data.Sameness;
import yal.common.eval.Call;
import yal.common.eval.Table;
import yal.heap.Word;
import yal.runtime.Fault;
import yal.runtime.Symbol;

/** Hash tables. */
public final class TableFunctions {
  private TableFunctions() {}

  public static Table table() {
    return new Table("Hash tables")
        .function(
            "HASH-TABLE-P",
            "value",
            "Whether the value is a hash table.",
            call -> Word.truth(call.isA(0, HashTable.class)))
        .function(
            "HASH-TABLE-COUNT",
            "table",
            "The number of its entries.",
            call -> Word.fixnum(tableAt(call, 0).count()))
        .function(
            "HASH-TABLE-TEST",
            "table",
            "EQ, EQL, EQUAL or EQUALP.",
            call -> call.world.symbol(tableAt(call, 0).test.name()))
        .values(
            "GETHASH",
            "key table [default]",
            "The key's value, or else the default, and whether it has one.",
            call -> {
              HashTable table = tableAt(call, 1);
              int entry = table.find(call.get(0));
              return entry == HashTable.MISSING
                  ? call.machine.values.of(call.get(2), Word.NIL)
                  : call.machine.values.of(table.value(entry), Word.T);
            })
        .function(
            "REMHASH",
            "key table",
            "Removes the key's entry, and says whether there was one.",
            call -> {
              int entry = tableAt(call, 1).find(call.get(0));
              if (entry != HashTable.MISSING) {
                tableAt(call, 1).remove(entry);
              }
              return Word.truth(entry != HashTable.MISSING);
            })
        .function(
            "CLRHASH",
            "table",
            "Removes all entries; the table.",
            call -> {
              tableAt(call, 0).clear();
              return call.get(0);
            })
        .function(
            "SXHASH",
            "value",
            "A number that is the same for values that are EQUAL.",
            call ->
                Word.fixnum(Integer.toUnsignedLong(Sameness.EQUAL.hash(call.machine, call.get(0)))))
        .internal(
            "%SET-GETHASH",
            "key table value [after-default]",
            call -> {
              tableAt(call, 1).makeRoom();
              tableAt(call, 1).put(call.get(0), call.get(call.count - 1));
              return call.get(call.count - 1);
            })
        .internal(
            "%NEXT-ENTRY",
            "table entry",
            call -> {
              int next =
                  tableAt(call, 0).after(call.isTrue(1) ? call.natural(1) : Integer.MAX_VALUE);
              return next == HashTable.MISSING ? Word.NIL : Word.fixnum(next);
            })
        .internal("%ENTRY-KEY", "table entry", call -> tableAt(call, 0).key(call.natural(1)))
        .internal("%ENTRY-VALUE", "table entry", call -> tableAt(call, 0).value(call.natural(1)))
        .internal("%MAKE-HASH-TABLE", "test", TableFunctions::make)
        .internal(
            "%HASH-ENTRIES",
            "table",
            call -> {
              HashTable table = tableAt(call, 0);
              int list = call.machine.lists.begin();
              table
                  .entries()
                  .forEach(
                      entry ->
                          call.machine.lists.add(
                              list, call.heap.cons(table.key(entry), table.value(entry))));
              return call.machine.lists.finish(list);
            });
  }

  private static HashTable tableAt(Call call, int index) {
    return call.object(index, HashTable.class, "a hash table");
  }

  private static long make(Call call) {
    for (Sameness test : Sameness.values()) {
      Symbol name = call.machine.symbols.permanent(test.name());
      long function = call.world.functionOf(name, name.builtin());
      if (call.get(0) == name.word() || call.get(0) == function) {
        return HashTable.create(call.machine, test);
      }
    }
    throw Fault.of("the test of a hash table is EQ, EQL, EQUAL or EQUALP, and not {}", call.get(0));
  }
}
