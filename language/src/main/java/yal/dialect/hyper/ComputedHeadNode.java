package yal.dialect.hyper;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.function.LongFunction;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SitedNode;

/**
 * Applies a function that is only known at run time. The first few are compiled as if written here.
 */
final class ComputedHeadNode extends LispNode {
  @GenerateInline(false)
  abstract static class FunctionCache extends SitedNode {
    private final LongFunction<LispNode> compilation;
    @Child private LispNode general;

    FunctionCache(Site site, LongFunction<LispNode> compilation, LispNode general) {
      super(site);
      this.compilation = compilation;
      this.general = general;
    }

    abstract long execute(VirtualFrame frame, long function);

    @Specialization(guards = "function == known", limit = "3")
    static long cached(
        VirtualFrame frame,
        long function,
        @Cached("function") long known,
        @Cached("compile(frame, function)") LispNode call) {
      return call.execute(frame);
    }

    @Specialization
    final long any(VirtualFrame frame, long function) {
      return general.execute(frame);
    }

    final LispNode compile(VirtualFrame frame, long function) {
      publishTop(frame, 1);
      site.code().hold(function);
      return compilation.apply(function);
    }
  }

  @Child private LispNode head;
  @Child private FunctionCache cache;

  /** The {@code general} node finds the function in the slot at the site's top. */
  ComputedHeadNode(Site site, LispNode head, LongFunction<LispNode> compilation, LispNode general) {
    super(site);
    this.head = head;
    cache = ComputedHeadNodeFactory.FunctionCacheNodeGen.create(site, compilation, general);
  }

  @Override
  public long execute(VirtualFrame frame) {
    long function = head.execute(frame);
    store(frame, site.top(), function);
    return cache.execute(frame, function);
  }
}
