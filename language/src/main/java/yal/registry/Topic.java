package yal.registry;

import com.oracle.truffle.api.dsl.NodeFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrBody;
import yal.values.Definition;

/**
 * A file of builtins.
 *
 * @param holder the class whose annotated nested classes they are
 */
public record Topic(String title, Class<?> holder) {

  /** Makes a SUBR's nodes. Its generated classes are loaded when a program first calls it. */
  private static final class Bodies implements Supplier<SubrBody> {
    private final Class<?> type;
    private volatile @Nullable NodeFactory<?> factory;

    Bodies(Class<?> type) {
      this.type = type;
    }

    @Override
    public SubrBody get() {
      if (!Modifier.isAbstract(type.getModifiers())) {
        return instanceOf(type, SubrBody.class);
      }
      NodeFactory<?> known = factory;
      if (known == null) {
        known = findFactory();
        factory = known;
      }
      return (SubrBody) known.createNode();
    }

    /** The DSL writes the factory of {@code Cells.Car} as {@code CellsFactory.CarFactory}. */
    private NodeFactory<?> findFactory() {
      String name = type.getName().replace("$", "Factory$") + "Factory";
      try {
        Method getInstance = Class.forName(name).getDeclaredMethod("getInstance");
        getInstance.setAccessible(true);
        return (NodeFactory<?>) getInstance.invoke(null);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("a SUBR must be a nested class with a specialization: " + type, e);
      }
    }
  }

  public List<Declaration> builtins() {
    List<Declaration> builtins = new ArrayList<>();
    for (Class<?> type : holder.getDeclaredClasses()) {
      Builtin builtin = type.getDeclaredAnnotation(Builtin.class);
      if (builtin != null) {
        builtins.add(
            Definition.class.isAssignableFrom(type)
                ? declare(
                    builtin,
                    instanceOf(type, Definition.class).kind(),
                    _ -> instanceOf(type, Definition.class))
                : declare(builtin, "SUBR", subr(type, builtin)));
      }
    }
    return builtins;
  }

  private Declaration declare(Builtin builtin, String kind, Function<String, Definition> definer) {
    List<String> names = List.of(Arity.words(builtin.names()));
    return new Declaration(
        title, names, builtin.takes(), kind, builtin.help(), builtin.beyondKernel(), definer);
  }

  private static Function<String, Definition> subr(Class<?> type, Builtin builtin) {
    Subr.Needs needs = needs(builtin, type.getAnnotation(Primitive.class));
    Arity arity = Arity.of(builtin.takes());
    Bodies bodies = new Bodies(type);
    return name -> new Subr(name, arity.min(), arity.max(), needs, bodies);
  }

  private static Subr.Needs needs(Builtin builtin, @Nullable Primitive primitive) {
    if (primitive != null) {
      return primitive.inert() ? Subr.Needs.NOTHING : Subr.Needs.SLOTS;
    }
    return builtin.hasValues() ? Subr.Needs.VALUES : Subr.Needs.TOP;
  }

  /** For a builtin that has no specializations, and so no generated classes. */
  private static <T> T instanceOf(Class<?> type, Class<T> kind) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return kind.cast(constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a builtin needs a constructor without arguments: " + type, e);
    }
  }
}
