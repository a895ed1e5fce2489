package yal.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Maps, structures, booleans and names between Java and the common dialect. */
class DataTest {
  private final Context context =
      Context.newBuilder("yal")
          .option("yal.dialect", "common")
          .option("yal.gc-stress", "true")
          .allowHostAccess(HostAccess.ALL)
          .build();
  private final Value bindings = context.getBindings("yal");

  @AfterEach
  void close() {
    context.close();
  }

  @Test
  void theHostMayNameAVariableLikeAFunction() {
    bindings.putMember("list", 3);
    assertThat(lisp("(list list list)").toString()).isEqualTo("(3 3)");
    assertThat(bindings.getMember("list").asInt()).isEqualTo(3);
    bindings.removeMember("list");
    assertThat(bindings.getMember("list").execute(1).toString()).isEqualTo("(1)");
  }

  @Test
  void aFunctionOfTheHostsIsCalledByItsName() {
    lisp("(defun use (n) (list (twice n) (funcall twice n) (mapcar #'twice '(1))))");
    bindings.putMember("twice", (ProxyExecutable) given -> 2 * given[0].asInt());
    assertThat(lisp("(use 4)").toString()).isEqualTo("(8 8 (2))");
    bindings.putMember("twice", 2);
    assertThatThrownBy(() -> lisp("(use 4)")).hasMessageContaining("undefined function TWICE");
  }

  @Test
  void falseAndTheEmptyListCanBeHadBesideNull() {
    assertThat(lisp("(evenp 1)").isNull()).isTrue();
    assertThat(lisp("(to-boolean (evenp 1))").asBoolean()).isFalse();
    assertThat(lisp("(to-boolean (member 1 '(1)))").asBoolean()).isTrue();
    assertThat(lisp("(to-array nil)").as(int[].class)).isEmpty();
    assertThat(lisp("(to-array (list 1 2))").as(int[].class)).containsExactly(1, 2);
  }

  @Test
  void aHashTableIsALiveMap() {
    Value table =
        lisp("(defvar *t* (make-hash-table)) (setf (gethash 'a *t*) 1 (gethash 2 *t*) 3) *t*");
    table.putHashEntry("A", 10);
    table.putHashEntry("new", List.of(4));
    assertThat(table.removeHashEntry(2)).isTrue();
    assertThat(lisp("(list (gethash 'a *t*) (hash-table-count *t*))").toString())
        .isEqualTo("(10 2)");
    assertThat(table.getHashValue("new").toString()).isEqualTo("(4)");
    assertThat(table.as(Map.class).keySet().toArray()).containsExactly("A", "new");
  }

  @Test
  void aStructureHasMembersThatCanBeWritten() {
    Value point = lisp("(defstruct point x next-y) (defvar *p* (make-point :x 1)) *p*");
    point.putMember("next-y", List.of("a"));
    assertThat(point.getMemberKeys()).containsExactly("x", "next-y");
    assertThat(point.getMember("X").asInt()).isEqualTo(1);
    assertThat(lisp("(point-next-y *p*)").toString()).isEqualTo("(\"a\")");
    assertThatThrownBy(() -> point.putMember("z", 1))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aComplexNumberHasItsPartsAsMembersAndComesBackAsItself() {
    Value number = lisp("#c(3 4)");
    assertThat(number.getMemberKeys()).containsExactly("real", "imag");
    assertThat(number.getMember("real").asInt()).isEqualTo(3);
    assertThat(number.getMember("imag").asInt()).isEqualTo(4);
    assertThat(lisp("#'abs").execute(number).asInt()).isEqualTo(5);
  }

  @Test
  void gethashReadsAndWritesMapsAndPlainObjects() {
    Value bump =
        lisp(
            "(lambda (m) (list (incf (gethash \"n\" m)) (multiple-value-list (gethash \"no\" m"
                + " (list 0)))))");
    Map<String, Object> map = new HashMap<>(Map.of("n", 1));
    assertThat(bump.execute(map).toString()).isEqualTo("(2 ((0) NIL))");
    assertThat(bump.execute(ProxyObject.fromMap(map)).toString()).isEqualTo("(3 ((0) NIL))");
    assertThatThrownBy(() -> bump.execute(new Object())).hasMessageContaining("not a hash table");
  }

  @Test
  void dataInTheShapeOfJsonComesBackWhole() {
    List<Object> data =
        Arrays.asList(null, false, true, List.of(), Map.of("a", List.of(1.5, "b", Map.of())));
    Value copy = bindings.getMember("from-foreign").execute(data);
    assertThat(copy.toString()).startsWith("#(:NULL NIL T #() #S(HASH-TABLE");
    assertThat(plain(bindings.getMember("to-foreign").execute(copy).as(Object.class)))
        .isEqualTo(data);
    assertThatThrownBy(() -> lisp("(let ((v (vector 0))) (setf (aref v 0) v) (to-foreign v))"))
        .hasMessageContaining("circular");
  }

  @Test
  void aWholeFloatOfJavasStaysAFloat() {
    assertThat(lisp("#'floatp").execute(7.0).asBoolean()).isTrue();
  }

  /** Truffle's own lists and maps are equal by identity alone. */
  private static Object plain(Object data) {
    return switch (data) {
      case List<?> list -> list.stream().map(DataTest::plain).toList();
      case Map<?, ?> map ->
          map.keySet().stream().collect(Collectors.toMap(key -> key, key -> plain(map.get(key))));
      case null, default -> data;
    };
  }

  private Value lisp(String text) {
    return context.eval("yal", text);
  }
}
