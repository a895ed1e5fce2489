package yal.eval;

import yal.nodes.Code;
import yal.nodes.FunctionBodyNode;
import yal.nodes.Role;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.call.Procedure;
import yal.values.Fault;
import yal.values.Symbol;

/** A function whose source is a list {@code (LAMBDA variables . body)}, with any first element. */
public class ListProcedure extends Procedure {
  public ListProcedure(YalContext context, String name, long source) {
    super(context, name, source);
  }

  /** The names that {@code list} declares. */
  protected Symbol[] variables(CodeReader reader, long list) {
    return reader.variables(list);
  }

  @Override
  protected final Code translate() {
    Code fresh = Code.create(context, name(), context.sources.ofList(source()));
    CodeReader reader = new CodeReader(context, fresh);
    long[] cells = reader.cells(source());
    if (cells.length < 2) {
      throw Fault.of("{} has no list of variables", source());
    }
    Site site = fresh.begin(variables(reader, context.heap.car(cells[1]))).tail();
    fresh.finish(new FunctionBodyNode(site, reader.body(cells, 2, site)).as(Role.BODY, fresh.span));
    return fresh;
  }
}
