package yal.dialect.common.streams;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.Port;
import yal.dialect.common.files.FileNames;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Heap;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.toplevel.Loader;
import yal.values.Fault;

/** What OPEN does once it has settled its options. */
public final class Opening {
  private static final int PATH = 0;
  private static final int MODE = 1;
  private static final int READS = 2;
  private static final int BITS = 3;
  private static final int FORMAT = 4;

  private Opening() {}

  /** The bits are NIL for characters, and negative for integers that have a sign. */
  @Builtin(names = "%OPEN", takes = "path mode reads bits external-format", help = "")
  static final class Open extends Routine {
    @Override
    protected long run(Call call) {
      Pathname path = FileNames.resolved(call.runtime, call.get(PATH));
      OpenFile.Mode mode = OpenFile.Mode.valueOf(Keywords.bareName(call.symbol(MODE)));
      Port port =
          mode == OpenFile.Mode.READ && !call.isTrue(BITS) ? readWhole(call) : open(call, mode);
      port.setPathname(path);
      return port.word();
    }
  }

  @Builtin(names = "%EXTERNAL-FORMAT", takes = "name", help = "")
  static final class ExternalFormat extends Routine {
    @Override
    protected long run(Call call) {
      charset(call, 0);
      return call.get(0);
    }
  }

  private static Port open(Call call, OpenFile.Mode mode) {
    Charset charset = Objects.requireNonNullElse(charset(call, FORMAT), StandardCharsets.UTF_8);
    String name = FileNames.fileName(call.runtime, call.get(PATH));
    boolean writes = mode != OpenFile.Mode.READ;
    call.heap.makeRoomFor(2);
    OpenFile file =
        FileNames.access(
            call.runtime,
            call.get(PATH),
            writes ? "write" : "read",
            name,
            given -> new OpenFile(call.context.env, name, given, mode, call.isTrue(READS)));
    int bits = call.isTrue(BITS) ? (int) Word.fixnumValue(call.get(BITS)) : 0;
    FileContents contents =
        bits == 0
            ? new FileContents(file, new TextCoding(file, charset), null)
            : new FileContents(
                file, null, new ByteCoding(call.context.numbers, file, Math.abs(bits), bits < 0));
    FilePort writer = writes ? call.heap.add(new FilePort(contents), 1) : null;
    Port port =
        writer != null && !call.isTrue(READS)
            ? writer
            : call.heap.add(new FileReadingPort(contents, writer), 1);
    file.stream = port.word();
    if (writes) {
      call.runtime.openPorts.add(port);
    }
    call.heap.addBulk(port, OpenFile.BUFFER_SIZE / Heap.CELL_BYTES);
    return port;
  }

  /** Only so can the encoding be found out, as it is for a program. */
  private static InputPort readWhole(Call call) {
    Charset charset = charset(call, FORMAT);
    String name = FileNames.fileName(call.runtime, call.get(PATH));
    String text =
        charset == null
            ? FileNames.blaming(call.get(PATH), () -> Loader.of(call.context).readFile(name))
            : FileNames.access(
                call.runtime,
                call.get(PATH),
                "read",
                name,
                file -> decode(file.readAllBytes(), charset));
    return InputPort.ofFile(
        call.heap, name, text, charset == null ? StandardCharsets.UTF_8 : charset);
  }

  private static String decode(byte[] bytes, Charset charset) throws IOException {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new IOException("it is no text in " + charset, e);
    }
  }

  /** That of an :EXTERNAL-FORMAT, or null for :DEFAULT. */
  private static @Nullable Charset charset(Call call, int index) {
    String given =
        Word.isSymbol(call.get(index)) ? Keywords.bareName(call.symbol(index)) : call.text(index);
    String name = given.toUpperCase(Locale.ROOT).replace("LATIN-", "LATIN");
    if (name.equals("DEFAULT")) {
      return null;
    }
    Charset charset = Charset.forName(name, null);
    if (charset == null || !charset.canEncode()) {
      throw Fault.of("the external format {} is not supported here", call.get(index))
          .signals("SIMPLE-ERROR");
    }
    return charset;
  }
}
