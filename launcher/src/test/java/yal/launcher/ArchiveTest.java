package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @TempDir Path directory;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMovedCopyStillUsesItsClassCache() throws Exception {
    String script =
        """
        set -e
        "$0/bin/build" 2>/dev/null
        mkdir moved
        cp -Rp "$0"/build/yal/{bin,lib,runtime,java.options,jit.json,yal.aot} moved
        moved/bin/yal --vm.XX:AOTMode=on --dialect=common -e '(format nil "~r" 12)'
        ulimit -n 100
        moved/bin/yal -e '(+ 3 4)'
        """;
    Command done =
        Command.run(directory, "", List.of("bash", "-c", script, Command.ROOT.toString()));
    assertThat(done.output()).isEqualTo("\"twelve\"\n7\n");
    assertThat(done.status()).isZero();
  }

  @Test
  void theArchiveRunsAnywhereWithNoJava() throws Exception {
    String script =
        """
        set -e
        archive=$("$0/bin/build" archive 2>/dev/null)
        mkdir "a b" tools
        tar -C "a b" -xzf "$archive"
        ln -s "a b/yal/bin/yal" link
        for tool in bash readlink dirname; do cp "$(command -v $tool)" tools; done
        run() { env -i PATH="$PWD/tools" ./link "$@"; }
        run --version
        run --cputracer "a b/yal/examples/wang.yal"
        """;
    Command done =
        Command.run(directory, "", List.of("bash", "-c", script, Command.ROOT.toString()));
    assertThat(done.output()).contains("Graal is compiling", "(PROVED (OR P (NOT P)))", " REFUTE ");
    assertThat(done.status()).isZero();
  }
}
