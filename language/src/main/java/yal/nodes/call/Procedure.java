package yal.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.nodes.Code;
import yal.nodes.YalContext;

/** A function. It becomes {@link Code} when it is first called, and again after a change. */
public abstract class Procedure extends HeapObject {
  protected final YalContext context;
  private final String name;
  private final Ref source;
  private @Nullable Code code;

  protected Procedure(YalContext context, String name, long source) {
    this.context = context;
    this.name = name;
    this.source = context.heap.ref(source);
  }

  public final String name() {
    return name;
  }

  public final long source() {
    return source.get();
  }

  /** The present code. Throws a fault if the list is malformed; never collects. */
  public final Code code() {
    Code present = code;
    return present != null && present.isCurrent() ? present : renew();
  }

  @Override
  protected void trace(Tracer tracer) {
    source.trace(tracer);
    if (code != null) {
      tracer.trace(code.word());
    }
  }

  @TruffleBoundary
  private Code renew() {
    Code fresh = translate();
    code = fresh;
    return fresh;
  }

  /** Makes the code. Must not collect. */
  protected abstract Code translate();
}
