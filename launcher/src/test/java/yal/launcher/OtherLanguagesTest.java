package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static yal.launcher.Command.yal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real GraalJS and GraalPy, through the command. */
class OtherLanguagesTest {
  @TempDir Path directory;

  @Test
  void javaScriptRunsTheExampleAndSharesValuesAndErrors() throws Exception {
    Path script =
        Files.writeString(
            directory.resolve("s.js"),
            """
            const run = text => Polyglot.eval('yal', text);
            const via = run('(DE BAD (X) (ADD1 X)) (DE VIA (FN) (LIST (FN "a"))) (FUNCTION VIA)');
            const held = run("(SETQ L (LIST 'A (EXPT 3 50)))");
            const triple = run('(LAMBDA (N) (LIST N N N))');
            let sum = 0;
            for (let i = 0; i < 1e6; i++) sum += triple(i)[2];
            console.log(sum, held === run('L'), held[0] == 'A', String(held[1]), run('NIL'), run('T'));
            console.log(...run("(LAMBDA (L) (MAPCAR (CDR L) 'ADD1))")([1, 2n ** 70n, 0.5]));
            try { via(function inner(x) { return run('(FUNCTION BAD)')(x); }); }
            catch (e) { console.log(e.code, e.report.match(/in \\w+/g).join()); }
            const own = new RangeError('own');
            try { via(() => { throw own; }); } catch (e) { console.log(e === own); }
            via(function thrower() { throw own.constructor('last'); });
            """);
    Command done = yal("--heap=100k", "examples/app.js", script.toString()).withoutProgress();
    assertThat(done.output())
        .startsWith(expected())
        .contains(
            """
            499999500000 true true 717897987691852588770249 null true
            1180591620717411303425 1.5
            I3 in BAD,in inner,in VIA
            true
            """)
        .containsPattern(
            "s.js:13:\\d+: error: RangeError: last\n  in thrower .*\n  in VIA \\(<eval>:1:");
    assertThat(done.status()).isEqualTo(1);
  }

  @Test
  void pythonRunsTheExampleAndLispCallsBothLanguages() throws Exception {
    Path lisp =
        Files.writeString(
            directory.resolve("l.yal"),
            """
            (SETQ D (POLYGLOT-EVAL 'PYTHON "{'k': [1, 2 ** 70]}"))
            (PRINT (LIST (GET-MEMBER D "k") ((POLYGLOT-EVAL "js" "x => x.length") '(A B))))
            (PRINT (ERRORSET '(POLYGLOT-EVAL "python" "1 / 0")))
            (DE BAD (X)
              (ADD1 X))
            (POLYGLOT-EXPORT "bad" (FUNCTION BAD))
            """);
    Path python =
        Files.writeString(
            directory.resolve("p.py"),
            """
            import polyglot
            def caller():
                polyglot.import_value("bad")("a")
            caller()
            """);
    Command done =
        yal("--polyglot", "examples/app.py", lisp.toString(), python.toString()).withoutProgress();
    assertThat(done.output())
        .startsWith(expected() + "((1 1180591620717411303424) 2)\nNIL\n")
        .containsPattern("l.yal:5:3: error I3.*\n.*\n.*\n  in BAD .*\n  in caller");
  }

  @Test
  void aWholeNumberOfJavaScriptsIsAnIntegerByEveryRoute() throws Exception {
    Path script =
        Files.writeString(
            directory.resolve("n.js"),
            """
            const run = text => Polyglot.eval('yal', text);
            const seven = [7, 0.5][0];
            const data = { n: seven, none: null, list: [false, [], { deep: 0.5 }] };
            const point = run('(defstruct point x) (make-point)');
            point.x = seven;
            Polyglot.export('n', seven);
            console.log(run(`(lambda (a b c f o p)
              (princ-to-string (list a b c (funcall f) (gethash "n" o) (get-member o "n") (point-x p)
                (polyglot-import "n") (gethash "toString" o 'none) (polyglot-eval "js" "[7, 0.5][0]"))))`)
              (seven, 2 ** 31 + 1, [seven, 0.5], () => seven, data, point));
            console.log(JSON.stringify(run("#'to-foreign")(run("#'from-foreign")(data))));
            """);
    assertThat(yal("--dialect=common", script.toString()).withoutProgress().output())
        .isEqualTo(
            """
            (7 2147483649 (7 0.5d0) 7 7 7 7 7 NONE 7)
            {"n":7,"none":null,"list":[false,[],{"deep":0.5}]}
            """);
  }

  @Test
  void anImportedNumberGoesByTheLanguageThatExportedIt() throws Exception {
    Path python =
        Files.writeString(
            directory.resolve("a.py"), "import polyglot\npolyglot.export_value('py', 7.0)\n");
    Path lisp =
        Files.writeString(
            directory.resolve("b.yal"),
            """
            (POLYGLOT-EXPORT "own" 7.0)
            (DE SHOW () (PRINT (MAPCAR '("js" "big" "half" "py" "own") 'POLYGLOT-IMPORT)))
            """);
    Path script =
        Files.writeString(
            directory.resolve("c.js"),
            """
            Polyglot.export('js', [7, 0.5][0]);
            Polyglot.export('big', 2 ** 31 + 1);
            Polyglot.export('half', 0.5);
            Polyglot.eval('yal', '(SHOW)');
            """);
    Path later = Files.writeString(directory.resolve("d.yal"), "(SHOW)");
    Command done = yal(python.toString(), lisp.toString(), script.toString(), later.toString());
    assertThat(done.withoutProgress().output()).isEqualTo("(7 2147483649 0.5 7.0 7.0)\n".repeat(2));
  }

  @Test
  void pythonsThreadsShareALispAndItsFloatsStayFloats() throws Exception {
    Path script =
        Files.writeString(
            directory.resolve("t.py"),
            """
            import polyglot, threading
            add = polyglot.eval(language="yal", string="(SETQ N 0) (LAMBDA (F) (SETQ N (+ N (F))))")
            two = lambda: polyglot.eval(language="yal", string="'(0 1)")
            def work():
                for _ in range(300):
                    one = two()[1]
                    add(lambda: one)
            threads = [threading.Thread(target=work) for _ in range(3)]
            for thread in threads:
                thread.start()
            for thread in threads:
                thread.join()
            print(add(lambda: 0), add(lambda: 7.0))
            """);
    assertThat(yal(script.toString()).withoutProgress().output()).isEqualTo("900 907.0\n");
  }

  @Test
  void aLispRunHasNoOtherLanguageOnItsPath() throws Exception {
    assertThat(yal("-e", "(POLYGLOT-EVAL \"js\" \"1\")").output()).contains("needs --polyglot");
  }

  private static String expected() throws IOException {
    return Files.readString(Command.ROOT.resolve("examples/app.out"));
  }
}
