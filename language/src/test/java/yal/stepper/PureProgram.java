package yal.stepper;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A random program that ends, and has neither side effects nor errors. It uses few names, so that
 * they often hide each other.
 *
 * <p>In a rule, {@code <n>} stands for a number's form, {@code <l>} for a list's and {@code <f>}
 * for that of a function of a number. {@code $x} and {@code $y} are two variables for numbers,
 * {@code $l} is one for a list, {@code $f} one for a function and {@code $g} a local function's
 * name. {@code <n:xl>} sees {@code $x} and {@code $l}, and {@code <n:!x>} must call no function
 * that is a variable's value, which under dynamic scope could be itself.
 */
final class PureProgram {
  private static final Pattern HOLE = Pattern.compile("<([nlf])(?::([!a-z]+))?>|\\$([xylfg])");
  private static final int DEPTH = 4;

  private static final String DYNAMIC =
      """
      n (PLUS <n> <n>)
      n (DIFFERENCE <n> <n>)
      n (LENGTH <l>)
      n (COND ((LESSP <n> <n>) <n>) ((NULL <l>) <n>) (T <n>))
      n (COND ((AND <l> (OR (ZEROP <n>) <l>)) <n>) (T <n>))
      n ((LAMBDA ($x $y) <n:xy>) <n> <n>)
      n ((LAMBDA ($f $l) <n:fl>) <f> <l>)
      n ((LAMBDA ($f) ($f <n>)) <f>)
      n (APPLY <f> (LIST <n>))
      n (EVAL '(PLUS X <n:!>))
      n (EVAL '(PLUS Z Y) (LIST (CONS 'Y <n>) (CONS 'Z 1)))
      n ((LABEL $g (LAMBDA (L) (COND (L (PLUS <n:!> ($g (CDR L)))) (T 0)))) <l>)
      n (SELECT <n> (1 <n>) (<n> <n>) <n>)
      n (PROG () (COND ((ZEROP <n>) (GO A))) (RETURN <n>) A (RETURN <n>))
      n (PROG () (SASSOC 'K NIL (FUNCTION (LAMBDA () (GO A)))) (RETURN 0) A (RETURN <n>))
      n (FREE <n>)
      n (BINDS <n> <l>)
      n (SUM <l>)
      n (TWICE <f> <n>)
      n (UNLESS0 <n> <n>)
      n (COND ((EQ <l> <l>) <n>) (T <n>))
      n ((LAMBDA ($l) (PLUS (SAME $l <l:l>) <n:l>)) <l>)
      n ((LAMBDA ($l) (PLACE $l (CONS 0 (CONS <n:l> $l)))) <l>)
      n ((LAMBDA ($l) (SAME (CAR (LIST $l)) (CDR (APPEND '(1) $l)))) <l>)
      n ((LAMBDA ($l) ((FUNCTION (LAMBDA (K) (PLUS <n:l> (SAME K $l)))) $l)) <l>)
      n ((LAMBDA ($f) (SAME $f $f)) <f>)
      n ((LAMBDA ($l) (SELECT $l ($l <n:l>) <n>)) <l>)
      l (CDR (CONS <n> <l>))
      l (CDR KEPT)
      l (CONSTANT)
      l (CONS <n> <l>)
      l (LIST <n> <n>)
      l (APPEND <l> <l>)
      l (MAPLIST <l> (FUNCTION (LAMBDA ($l) <n:l>)))
      l (MAPCON <l> '(LAMBDA ($l) (LIST <n:!l>)))
      l (EACH <l> <f>)
      f (FUNCTION (LAMBDA ($x) <n:x>))
      f '(LAMBDA ($x) <n:!x>)
      f (ADDER <n>)
      f (COMPOSE <f> <f>)
      f ((LAMBDA ($x) <f:x>) <n>)
      f (COND (<l> <f>) (T <f>))
      f 'FREE
      """;

  private static final String YAL =
      """
      n (<f> <n>)
      n ((IF <l> 'PLUS 'TIMES) <n> <n>)
      n (LENGTH (LIST ((CAR '(QUOTE)) X)))
      n (LET (($x <n>) ($l <l>)) <n:xl>)
      n (FUNCALL (CAR (LIST <f> <f>)) <n>)
      n (PROGN <l> <n>)
      n (DOUBLE <n>)
      n (PLUS-X <n>)
      n (SECOND-FORM UNBOUND <n:!>)
      n (COUNT-VALUES <n> <l>)
      l (MAPCAR <l> <f>)
      l (MAPCAN <l> (LAMBDA ($x) (LIST <n:!x> $x)))
      l `(,<n> 1 ,@<l>)
      f (LAMBDA ($x) <n:!x>)
      """;

  private static final String COMMON =
      """
      n (+ <n> <n>)
      n (- <n> <n>)
      n (length <l>)
      n (if (< <n> <n>) <n> <n>)
      n (cond ((null <l>) <n>) ((and <l> (or (zerop <n>) <l>)) <n>) (<n>))
      n (or (when (evenp <n>) <l> <n>) (unless <l> <n>) 3)
      n (case <n> (1 <n>) ((2 3) <l> <n>) (t <n>))
      n (typecase <l> (null <n>) (t <n>))
      n (let (($x <n>) ($l <l>)) <n:xl>)
      n (let* (($x <n>) ($y <n:x>) ($f <f:xy>)) <n:xyf>)
      n ((lambda ($x &optional ($y <n:x>)) <n:xy>) <n>)
      n (flet (($g ($x) <n:x>)) (+ ($g <n:g>) <n:g>))
      n (labels ((walk ($l) (if $l (+ <n:l> (walk (cdr $l))) 0))) (walk <l>))
      n (macrolet ((local (e) `(- ,e))) (local <n>))
      n (symbol-macrolet ((s (+ 1 2))) (* s <n>))
      n (funcall <f> <n>)
      n (funcall (first (list <f> <f>)) <n>)
      n (funcall (box-content (make-box :content <f>)) <n>)
      n (apply #'+ <n> <l>)
      n (reduce #'- <l> :initial-value <n> :from-end t)
      n (reduce (lambda ($x $y) <n:xy>) (cons <n> <l>))
      n (count-if (lambda ($x) (< <n:x> $x)) <l>)
      n (or (find-if #'oddp <l>) (some <f> <l>) 0)
      n (if (every (complement #'zerop) <l>) <n> <n>)
      n (multiple-value-bind ($x $y) (floor <n> 3) <n:xy>)
      n (nth-value 1 (values <n> <n>))
      n (prog1 <n> <n>)
      n (destructuring-bind ($x . $l) (cons <n> <l>) <n:xl>)
      n (block b (mapc (lambda ($x) (when (> $x <n:x>) (return-from b <n:x>))) <l>) <n>)
      n (block b (+ 1 (through-b (lambda ($x) (return-from b <n:x>)) <n>)))
      n (catch 'out (+ <n> (throw 'out <n>)))
      n (handler-case (floor <n> (mod <n> 2)) (division-by-zero () <n>))
      n (let ((*scale* <n>)) (+ (scaled <n>) <n>))
      n (double <n>)
      n (once <n>)
      n (aif <l> (+ (car it) <n>) <n>)
      n (options <n> :by <n>)
      n (options <n>)
      n (first-over <n> <l>)
      n (twice <f> <n>)
      n (if (eq <l> <l>) <n> <n>)
      n (let (($l <l>)) (+ (same $l <l:l>) <n:l>))
      n (let (($l <l>)) (length (ldiff (list* 0 <n:l> $l) $l)))
      n (let (($l <l>)) (count $l (vector <l:l> $l (box-content (make-box :content $l)))))
      n (let (($l <l>)) (count-if (lambda (k) (eql k $l)) (list $l <l:l> (copy-list $l))))
      n (let (($l (cons 1 <l>))) (catch $l (+ <n:l> (throw $l <n:l>))))
      n (let (($f <f>)) (+ (same (list $f) (list $f)) (length (remove $f (list $f 1)))))
      n (let ((b (make-box :content <n>)) (s "s")) (+ (same s s) (if (equal b b) <n> 9)))
      l (cdr (cons <n> <l>))
      l (cdr *kept*)
      n (length (package-name (car (list (symbol-package 'car) <n>))))
      n (length (string (class-name (class-of <l>))))
      l (constant)
      l (cons <n> <l>)
      l (rest-of <n> <n> <n>)
      l (multiple-value-list (floor <n> 2))
      l (mapcar <f> <l>)
      l (mapcar #'+ <l> <l>)
      l (mapcan (lambda ($x) (list <n:x> $x)) <l>)
      l (remove-if-not (lambda ($x) (< <n:x> $x)) <l>)
      l (sort (copy-list <l>) (lambda ($x $y) (< (+ $x <n>) (+ $y 3))))
      l `(,<n> 1 ,@<l>)
      f (lambda ($x) <n:x>)
      f #'(lambda ($x) <n:x>)
      f (let (($y <n>)) <f:y>)
      f (flet (($g ($x) <n:x>)) #'$g)
      f (adder <n>)
      f (compose <f> <f>)
      f *made-before*
      f (constantly <n>)
      """;

  private static final String HYPER =
      """
      n eq(<n>, <n>)
      n cons(<n>, '<l>)
      n car(<n>)
      n cons[<l>, <l>]
      n cond[<n> : <n>; eq[<l>] : <n>; "1 : <n>]
      n cond[eq(<n>, <n>) : <n>]
      n <f>(<n>)
      n <f>[<l>]
      n Lambda([$x = [$l . $y]]; <n:xly>)(<n>)
      n Lambda($x; "$x)(<n>, <n>)
      n "<l>
      l (<l>, <l>)
      l [<l> . <l>]
      l (<l>, '<l>, <l>)
      l "<l>
      f Lambda([$x]; <n:x>)
      f cond[<n> : "<f>; "1 : "<f>]
      f Label(Self; Lambda([[$x . $l]]; cond[eq[$l] : <n:x>; "1 : Self[$l]]))
      """;

  private final String dialect;
  private final Random random;
  private final List<String> rules;

  PureProgram(String dialect, Random random) {
    this.dialect = dialect;
    this.random = random;
    String text =
        switch (dialect) {
          case "yal" -> DYNAMIC + YAL;
          case "lisp15" -> DYNAMIC;
          case "common" -> COMMON;
          default -> HYPER;
        };
    rules = text.lines().toList();
  }

  /** What the programs call. */
  static String definitions(String dialect) {
    String functions =
        """
        (FREE (LAMBDA (Z) (PLUS X Z)))
        (BINDS (LAMBDA (X M) (PLUS (FREE Y) (LENGTH M))))
        (SUM (LAMBDA (L) (COND ((NULL L) Y) (T (PLUS (CAR L) (SUM (CDR L)))))))
        (TWICE (LAMBDA (H Y) (H (H Y))))
        (EACH (LAMBDA (L H) (COND ((NULL L) NIL) (T (CONS (H (CAR L)) (EACH (CDR L) H))))))
        (SAME (LAMBDA (P Q) (COND ((EQ P Q) 1) (T 0))))
        (PLACE (LAMBDA (P Q) (COND ((EQ P Q) 0) ((NULL Q) -1) (T (ADD1 (PLACE P (CDR Q)))))))
        (CONSTANT (LAMBDA () '(3 2)))
        (ADDER (LAMBDA (Y) (FUNCTION (LAMBDA (Z) (PLUS Y Z)))))
        (COMPOSE (LAMBDA (H K) (FUNCTION (LAMBDA (Z) (H (K Z))))))
        """;
    String fexpr = "(S A) (COND ((ZEROP (EVAL (CAR S) A)) 0) (T (EVAL (CAR (CDR S)) A)))";
    return switch (dialect) {
      case "lisp15" ->
          "DEFINE ((%s)) DEFLIST (((UNLESS0 (LAMBDA %s))) FEXPR) CSET (KEPT (1 2 3))"
              .formatted(functions, fexpr);
      case "yal" ->
          """
          (DEFLIST '(%s) 'EXPR) (DF UNLESS0 %s) (SETQ KEPT '(1 2 3))
          (DEFMACRO DOUBLE (E) `(PLUS ,E ,E))
          (DEFMACRO PLUS-X (E) (LIST 'PLUS 'X E))
          (NDEFUN SECOND-FORM (P Q) (EVAL Q))
          (LDEFUN COUNT-VALUES (ALL) (LENGTH ALL))
          """
              .formatted(functions, fexpr);
      case "common" ->
          """
          (defstruct box content)
          (defvar *scale* 2)
          (defvar *kept* (list 1 2 3))
          (defun constant () '(3 2))
          (defun same (p q) (if (eq p q) 1 0))
          (defun scaled (x) (* *scale* x))
          (defun g (x) (1+ x))
          (defun h (x) (g (* 2 x)))
          (defmacro double (e) `(+ ,e ,e))
          (defmacro once (e) (let ((x (make-symbol "X"))) `(let ((,x ,e)) (+ ,x (h ,x)))))
          (defmacro aif (test then else) `(let ((it ,test)) (if it ,then ,else)))
          (defun options (x &key (by (1+ x) given) (also 1) &aux (y (* by also)))
            "A sum."
            (declare (integer x))
            (if given (+ x y) y))
          (defun rest-of (x &rest l) (cons (g x) l))
          (defun first-over (x l)
            (when l (when (> (car l) x) (return-from first-over (car l))))
            (if l (first-over x (cdr l)) x))
          (defun through-b (k x) (block b (if (> x 1) (return-from b x) (+ 1 (funcall k x)))))
          (defun twice (f x) (funcall f (funcall f x)))
          (defun adder (y) (lambda (x) (+ (h x) y)))
          (defun compose (f k) (lambda (x) (funcall f (funcall k x))))
          (defvar *made-before*
            (let ((y 5))
              (labels ((g (x) (if (< 0 x 3) (h (1- x)) y)) (h (x) (1+ (g x))))
                (lambda (x) (g x)))))
          """;
      default -> "#cons[X, Y] = \"(X . Y); #car[[X]] = \"X;";
    };
  }

  String next() {
    char type = dialect.equals("hyper") || random.nextInt(4) > 0 ? 'n' : 'l';
    boolean isDynamic = dialect.equals("yal") || dialect.equals("lisp15");
    // The functions above use X and Y free.
    return isDynamic
        ? "((LAMBDA (X Y) %s) 1 2)".formatted(form(type, DEPTH, List.of("X", "Y")))
        : form(type, DEPTH, List.of());
  }

  private String form(char type, int depth, List<String> visible) {
    if (depth == 0 || (depth < DEPTH && random.nextInt(4) == 0)) {
      return leaf(type, visible);
    }
    String rule = pick(rules.stream().filter(each -> each.charAt(0) == type).toList());
    boolean isSwapped = random.nextBoolean();
    List<String> names =
        List.of(
            isSwapped ? "Y" : "X",
            isSwapped ? "X" : "Y",
            pick(List.of("L", "M")),
            "FN",
            pick(List.of("G", "H")));
    return HOLE.matcher(rule.substring(2))
        .replaceAll(
            hole -> {
              if (hole.group(3) != null) {
                return names.get("xylfg".indexOf(hole.group(3)));
              }
              List<String> seen = new ArrayList<>(visible);
              for (char letter : (hole.group(2) == null ? "" : hole.group(2)).toCharArray()) {
                if (letter == '!') {
                  seen.retainAll(List.of("X", "Y"));
                } else {
                  seen.add(names.get("xylfg".indexOf(letter)));
                }
              }
              return Matcher.quoteReplacement(form(hole.group(1).charAt(0), depth - 1, seen));
            });
  }

  private String leaf(char type, List<String> visible) {
    if (dialect.equals("hyper")) {
      String datum =
          pick(Stream.concat(visible.stream(), Stream.of("0", "1", "2", "a", "(b)")).toList());
      return type == 'f' ? "car" : type == 'n' ? "\"" + datum : datum;
    }
    String number = Integer.toString(random.nextInt(4));
    List<String> choices =
        new ArrayList<>(
            switch (type) {
              case 'n' ->
                  dialect.equals("common") ? List.of(number, "(G 1)", "(H 2)") : List.of(number);
              case 'l' -> List.of("NIL", "'(2)", "'(1 0 3)");
              default -> dialect.equals("common") ? List.of("#'1+", "#'G", "'H") : List.of("'ADD1");
            });
    String own = type == 'n' ? "[XY]" : type == 'l' ? "[LM]" : "FN";
    visible.stream()
        .filter(name -> name.matches(own))
        .forEach(name -> choices.addAll(List.of(name, name)));
    return pick(choices);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
