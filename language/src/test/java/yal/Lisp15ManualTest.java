package yal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls that the LISP 1.5 manual works through, with the values that it gives for them. */
class Lisp15ManualTest {
  private static final String DEFINITIONS =
      """
      ff[x] = [atom[x] → x; T → ff[car[x]]]
      union[x; y] = [null[x] → y; member[car[x]; y] → union[cdr[x]; y]; T → cons[car[x]; union[cdr[x]; y]]]
      intersection[x; y] = mapcon[x; λ[[j]; [member[car[j]; y] → list[car[j]]; T → NIL]]]
      ydot[x; y] = maplist[x; λ[[j]; cons[car[j]; y]]]
      rev[x] = prog[[y]; A [null[x] → return[y]]; y := cons[[atom[car[x]] → car[x]; T → rev[car[x]]]; y]; x := cdr[x]; go[A]]
      array[((ALPHA (7 10) LIST) (BETA (3 4 5) LIST))]
      alpha[SET; (A B C); 3; 4]
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cons[cons[A; B]; C]                                 | ((A . B) . C)
          cdr[((A1 . A2) . B)]                                | B
          cadadr[(A (B C) D)]                                 | C
          ff[((A . B) . C)]                                   | A
          λ[[x; y]; cons[car[x]; y]][(A B); (C D)]            | (A C D)
          subst[(X . A); B; ((A . B) . C)]                    | ((A X . A) . C)
          append[(A B); (C D E)]                              | (A B C D E)
          sublis[((X . SHAKESPEARE) (Y THE TEMPEST)); (X WROTE Y)] | (SHAKESPEARE WROTE (THE TEMPEST))
          intersection[(A1 A2 A3); (A1 A3 A5)]                | (A1 A3)
          union[(X Y Z); (U V W X)]                           | (Y Z U V W X)
          ydot[(A B C); D]                                    | ((A . D) (B . D) (C . D))
          max[3; 2.0]                                         | 3.0
          alpha[3; 4]                                         | (A B C)
          length[((X . Y) A CAR (N B) (X Y Z))]               | 5
          rev[(A ((B C) D))]                                  | ((D (C B)) A)
          conc[(A (B C) D); (F); (G H)]                       | (A (B C) D F G H)
          reverse[(A B (C . D))]                              | ((C . D) B A)
          eval[DOLLAR; NIL]                                   | $
          """)
  void aWorkedExampleHasTheManualsValue(String call, String value) {
    try (Lisp lisp = new Lisp("dialect=lisp15", "mexpr=true")) {
      assertThat(lisp.value(DEFINITIONS + call)).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EXPR  | CSET DEFINE DEFLIST FLAG OPDEFINE PRINTPROP PUNCHDEF PUNCHLAP READLAP REMFLAG TRACE TRACESET UNTRACE UNTRACESET
      FEXPR | CONC CSETQ SELECT
      FSUBR | AND COND FUNCTION GO LABEL LIST LOGAND LOGOR LOGXOR MAX MIN OR PLUS PROG QUOTE SETQ TIMES
      SUBR  | ADD1 ADVANCE APPEND APPLY ARRAY ATOM ATTRIB CAR CDR CLEARBUFF COMMON COMPILE CONS COPY COUNT CP1 DASH
      SUBR  | DIFFERENCE DIGIT DIVIDE DUMP EFFACE ENDREAD EQ EQUAL ERROR ERROR1 ERRORSET EVAL EVLIS EXCISE EXPT FIXP
      SUBR  | FLOATP GENSYM GET GREATERP INTERN LAP LEFTSHIFT LENGTH LESSP LITER LOAD MAP MAPCON MAPLIST MEMBER MINUS
      SUBR  | MINUSP MKNAM NCONC NOT NULL NUMBERP NUMOB ONEP OPCHAR PACK PAIR PAUSE PLB PRIN1 PRINT PROG2 PROP PUNCH
      SUBR  | QUOTIENT READ RECIP RECLAIM REMAINDER REMOB REMPROP RETURN REVERSE RPLACA RPLACD SASSOC SEARCH SET SPEAK
      SUBR  | SPECIAL STARTREAD SUB1 SUBLIS SUBST TEMPUS-FUGIT TERPRI UNCOMMON UNCOUNT UNPACK UNSPECIAL ZEROP
      """)
  void eachFunctionHasTheKindOfTheAppendix(String kind, String names) {
    try (Lisp lisp = new Lisp("dialect=lisp15", "gc-stress=true")) {
      for (String name : names.split(" ", -1)) {
        assertThat(
                Stream.of("EXPR", "FEXPR", "SUBR", "FSUBR")
                    .filter(each -> !lisp.value("GET (" + name + " " + each + ")").equals("NIL")))
            .as(name)
            .containsExactly(kind);
        if (kind.startsWith("F")) {
          assertThat(lisp.run("APPLY (" + name + " (A) NIL)")).as(name).contains("A2");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CONC ((QUOTE (P)) NIL (LIST 3 4))                                     | (P 3 4)
      NCONC ((LIST 1) (LIST 2))                                             | (LIST 1 LIST 2)
      PROG2 ((CAR X) (CDR X))                                               | (CDR X)
      APPLY (PROG2 (1 2) NIL)                                               | 2
      PROG (() (MAP (QUOTE (P Q)) (FUNCTION RETURN)) (RETURN 0))            | (P Q)
      PROG (() (PROG2 1 (GO L)) (RETURN 1) L (RETURN 2))                    | 2
      PROP ((P Q R) P NIL)                                                  | (Q R)
      PROP ((P Q R) R (LAMBDA () 0))                                        | NIL
      PROP ((P Q R) S (LAMBDA () 0))                                        | 0
      PROP (CONS SUBR NIL)                                                  | (CONS)
      SASSOC (Q ((P . 1) (Q . 2)) NIL)                                      | (Q . 2)
      SASSOC ((P) (((P) . 1)) (LAMBDA () 0))                                | 0
      ATTRIB (S (K 1 J 2 K 3)) REMPROP (S K) CDR (S)                        | (J 2)
      ATTRIB (S (K J 2 K)) REMFLAG ((S) K) CDR (S)                          | (J 2)
      (LAMBDA (L) (PROG2 (REMPROP L (QUOTE K)) L)) ((S K 1 K 2 J 3))        | (S J 3)
      EVAL (((GET (QUOTE CSET) (QUOTE EXPR)) (QUOTE V) 5)) EVAL (V)         | 5
      EVAL (((GET (QUOTE CONC) (QUOTE FEXPR)) (QUOTE (U (LIST 2))) (QUOTE ((U 1))))) | (1 2)
      """)
  void aFunctionTakesWhatTheAppendixSays(String doublets, String value) {
    try (Lisp lisp = new Lisp("dialect=lisp15", "gc-stress=true")) {
      assertThat(lisp.value(doublets)).isEqualTo(value);
    }
  }
}
