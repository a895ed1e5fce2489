package yal.dialect.common.builtins;

import java.util.Objects;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;

/** What a program may learn of the machine, and the transcript of the console. */
public final class Surroundings {
  private Surroundings() {}

  @Builtin(names = "LISP-IMPLEMENTATION-VERSION", takes = "", help = "The version of this Lisp.")
  static final class LispImplementationVersion extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(
          Objects.requireNonNull(call.context.env.getInternalLanguages().get("yal")).getVersion());
    }
  }

  @Builtin(names = "MACHINE-TYPE", takes = "", help = "The kind of processor.")
  static final class MachineType extends Routine {
    @Override
    protected long run(Call call) {
      return property(call, "os.arch");
    }
  }

  @Builtin(names = "SOFTWARE-TYPE", takes = "", help = "The name of the operating system.")
  static final class SoftwareType extends Routine {
    @Override
    protected long run(Call call) {
      return property(call, "os.name");
    }
  }

  @Builtin(names = "SOFTWARE-VERSION", takes = "", help = "The version of the operating system.")
  static final class SoftwareVersion extends Routine {
    @Override
    protected long run(Call call) {
      return property(call, "os.version");
    }
  }

  /** NIL too if an embedder has not let the context see the environment. */
  @Builtin(names = "%ENVIRONMENT-VARIABLE", takes = "name", help = "")
  static final class EnvironmentVariable extends Routine {
    @Override
    protected long run(Call call) {
      String value = call.context.env.getEnvironment().get(call.text(0));
      return value == null || value.isEmpty() ? Word.NIL : call.string(value);
    }
  }

  /** The stream must stay alive until this is called with NIL. */
  @Builtin(names = "%COPY-CONSOLE", takes = "stream", help = "")
  static final class CopyConsole extends Routine {
    @Override
    protected long run(Call call) {
      OutputPort port = call.isTrue(0) ? Streams.output(call, 0) : null;
      call.context.console.setTranscript(
          port == null
              ? null
              : text -> {
                if (port.isOpen()) {
                  port.write(text);
                }
              });
      return Word.NIL;
    }
  }

  private static long property(Call call, String name) {
    String value = System.getProperty(name);
    return value == null ? Word.NIL : call.string(value);
  }
}
