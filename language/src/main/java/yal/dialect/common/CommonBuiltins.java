package yal.dialect.common;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.Yal;
import yal.dialect.common.analysis.Blocks;
import yal.dialect.common.analysis.Choices;
import yal.dialect.common.analysis.Lambdas;
import yal.dialect.common.analysis.Macros;
import yal.dialect.common.analysis.ValueForms;
import yal.dialect.common.analysis.VariableForms;
import yal.dialect.common.builtins.ArrayAccess;
import yal.dialect.common.builtins.ArrayFunctions;
import yal.dialect.common.builtins.BitFunctions;
import yal.dialect.common.builtins.CharacterFunctions;
import yal.dialect.common.builtins.Elementary;
import yal.dialect.common.builtins.ForeignData;
import yal.dialect.common.builtins.ListParts;
import yal.dialect.common.builtins.PackageFunctions;
import yal.dialect.common.builtins.Reading;
import yal.dialect.common.builtins.Streams;
import yal.dialect.common.builtins.StringFunctions;
import yal.dialect.common.builtins.Structures;
import yal.dialect.common.builtins.Surroundings;
import yal.dialect.common.builtins.SymbolFunctions;
import yal.dialect.common.builtins.SystemFunctions;
import yal.dialect.common.builtins.TableFunctions;
import yal.dialect.common.builtins.TextFunctions;
import yal.dialect.common.builtins.TextWriting;
import yal.dialect.common.builtins.TimeFunctions;
import yal.dialect.common.builtins.Transfers;
import yal.dialect.common.builtins.TypeFunctions;
import yal.dialect.common.builtins.Writing;
import yal.dialect.common.builtins.arrays.ArrayMaking;
import yal.dialect.common.builtins.arrays.BitArrays;
import yal.dialect.common.builtins.sequences.Copying;
import yal.dialect.common.builtins.sequences.ListMapping;
import yal.dialect.common.builtins.sequences.Removing;
import yal.dialect.common.builtins.sequences.ResultTypes;
import yal.dialect.common.builtins.sequences.Searching;
import yal.dialect.common.builtins.sequences.SequenceMapping;
import yal.dialect.common.builtins.sequences.Sets;
import yal.dialect.common.builtins.sequences.Sorting;
import yal.dialect.common.builtins.sequences.TreeRewriting;
import yal.dialect.common.builtins.syntax.FormReading;
import yal.dialect.common.builtins.syntax.PrettyPrinting;
import yal.dialect.common.builtins.syntax.Readtables;
import yal.dialect.common.clos.GenericPrimitives;
import yal.dialect.common.clos.InstanceFunctions;
import yal.dialect.common.clos.SlotFunctions;
import yal.dialect.common.files.CompiledFiles;
import yal.dialect.common.files.CompiledLines;
import yal.dialect.common.files.FileFunctions;
import yal.dialect.common.files.PathnameFunctions;
import yal.dialect.common.files.SourcePlaces;
import yal.dialect.common.macros.ControlMacros;
import yal.dialect.common.macros.Defstruct;
import yal.dialect.common.macros.IterationMacros;
import yal.dialect.common.macros.PlaceMacros;
import yal.dialect.common.numbers.ComplexFunctions;
import yal.dialect.common.numbers.Division;
import yal.dialect.common.numbers.FloatParts;
import yal.dialect.common.numbers.NumberFunctions;
import yal.dialect.common.numbers.Transcendental;
import yal.dialect.common.stepping.CommonRules;
import yal.dialect.common.streams.CompositeStreams;
import yal.dialect.common.streams.Opening;
import yal.registry.Declaration;
import yal.registry.Topic;
import yal.values.Resources;

/** The dialect's builtins, in groups that are looked into on first use. */
final class CommonBuiltins {
  /** For each topic, the builtins that it has from YAL. {@code A:B} is YAL's B under the name A. */
  private static final List<String> SHARED =
      List.of(
          "Lists: CAR CDR CONS LIST ATOM CONSP LISTP NULL RPLACA RPLACD APPEND NCONC NTH NTHCDR"
              + " COPY-TREE:COPY %LAST:LAST %REVERSE:REVERSE",
          "Numbers: +:+ -:- *:* REM:REMAINDER MOD 1+:1+ 1-:1- <:< >:> <= >= = ZEROP MINUSP PLUSP"
              + " MAX MIN INTEGERP:INTEGERP FLOATP EVENP ODDP ABS GCD LOGAND"
              + " LOGIOR:LOGOR LOGXOR ASH:LEFTSHIFT",
          "Characters and strings: STRINGP",
          "Symbols: SYMBOLP",
          "The system: EQ EQUAL HELP DRAW RECLAIM %EXIT:EXIT %LOAD:LOAD",
          "Other languages: POLYGLOT-EVAL POLYGLOT-IMPORT POLYGLOT-EXPORT GET-MEMBER PUT-MEMBER"
              + " CALL-METHOD JAVA-CLASS FOREIGNP TO-BOOLEAN TO-ARRAY");

  /** A class of Java, a line of {@link #SHARED} or a file of the library. */
  record Group(List<Declaration> builtins, List<String> variables) {}

  private static final List<Topic> TOPICS = topics();
  private static final List<String> FILES =
      List.of(Resources.text(Prelude.class, "library.txt").split("\n", 0));

  static final int GROUPS = TOPICS.size() + SHARED.size() + FILES.size();

  /** Looks into every group, once something asks for an element. */
  static final List<Declaration> ALL =
      new AbstractList<>() {
        @Override
        public Declaration get(int index) {
          return Whole.BUILTINS.get(index);
        }

        @Override
        public int size() {
          return Whole.BUILTINS.size();
        }
      };

  private static final @Nullable Group[] loaded = new Group[GROUPS];

  private static final class Whole {
    static final List<Declaration> BUILTINS =
        IntStream.range(0, GROUPS)
            .mapToObj(i -> group(i).builtins())
            .flatMap(List::stream)
            .toList();
  }

  private CommonBuiltins() {}

  static synchronized Group group(int index) {
    Group group = loaded[index];
    if (group == null) {
      group = load(index);
      loaded[index] = group;
    }
    return group;
  }

  private static Group load(int index) {
    List<Declaration> builtins = new ArrayList<>();
    if (index < TOPICS.size()) {
      for (Declaration builtin : TOPICS.get(index).builtins()) {
        builtins.add(
            builtin.kind().equals("SUBR")
                ? builtin.as(builtin.topic(), builtin.names(), "function")
                : builtin);
      }
    } else if (index < TOPICS.size() + SHARED.size()) {
      addShared(SHARED.get(index - TOPICS.size()), builtins);
    } else {
      Prelude file = new Prelude(FILES.get(index - TOPICS.size() - SHARED.size()));
      return new Group(file.builtins, file.variables);
    }
    return new Group(builtins, List.of());
  }

  private static List<Topic> topics() {
    return List.of(
        new Topic("Functions and macros", Lambdas.class),
        new Topic("Functions and macros", Macros.class),
        new Topic("Variables and places", VariableForms.class),
        new Topic("Variables and places", PlaceMacros.class),
        new Topic("Control", Choices.class),
        new Topic("Control", CommonRules.class),
        new Topic("Control", Blocks.class),
        new Topic("Control", ControlMacros.class),
        new Topic("Multiple values", ValueForms.class),
        new Topic("Characters and strings", TextFunctions.class),
        new Topic("Characters and strings", CharacterFunctions.class),
        new Topic("Characters and strings", StringFunctions.class),
        new Topic("Symbols", SymbolFunctions.class),
        new Topic("Packages", PackageFunctions.class),
        new Topic("Arrays", ArrayMaking.class),
        new Topic("Arrays", ArrayFunctions.class),
        new Topic("Arrays", ArrayAccess.class),
        new Topic("Arrays", BitArrays.class),
        new Topic("Hash tables", TableFunctions.class),
        new Topic("Other languages", ForeignData.class),
        new Topic("Classes", SlotFunctions.class),
        new Topic("Classes", InstanceFunctions.class),
        new Topic("Generic functions", GenericPrimitives.class),
        new Topic("Structures", Structures.class),
        new Topic("Structures", Defstruct.class),
        new Topic("Readtables", Readtables.class),
        new Topic("The pretty printer", PrettyPrinting.class),
        new Topic("Reading and printing", FormReading.class),
        new Topic("Reading and printing", Reading.class),
        new Topic("Reading and printing", Writing.class),
        new Topic("Reading and printing", TextWriting.class),
        new Topic("Streams and files", Streams.class),
        new Topic("Streams and files", Opening.class),
        new Topic("Streams and files", Transfers.class),
        new Topic("Streams and files", CompositeStreams.class),
        new Topic("Pathnames", PathnameFunctions.class),
        new Topic("Files", FileFunctions.class),
        new Topic("Loading and compiling", CompiledFiles.class),
        new Topic("Loading and compiling", CompiledLines.class),
        new Topic("Loading and compiling", SourcePlaces.class),
        new Topic("Types", TypeFunctions.class),
        new Topic("Numbers", NumberFunctions.class),
        new Topic("Numbers", ComplexFunctions.class),
        new Topic("Numbers", FloatParts.class),
        new Topic("Numbers", Division.class),
        new Topic("Numbers", Transcendental.class),
        new Topic("Numbers", BitFunctions.class),
        new Topic("Time", TimeFunctions.class),
        new Topic("The system", SystemFunctions.class),
        new Topic("The system", Surroundings.class),
        new Topic("Elementary functions", Elementary.class),
        new Topic("Lists", ListParts.class),
        new Topic("Lists", TreeRewriting.class),
        new Topic("Lists as sets", Sets.class),
        new Topic("Iteration", ListMapping.class),
        new Topic("Iteration", IterationMacros.class),
        new Topic("Sequences", Copying.class),
        new Topic("Sequences", ResultTypes.class),
        new Topic("Sequences", SequenceMapping.class),
        new Topic("Sequences", Removing.class),
        new Topic("Sequences", Searching.class),
        new Topic("Sequences", Sorting.class));
  }

  private static void addShared(String line, List<Declaration> all) {
    int colon = line.indexOf(':');
    for (String entry : line.substring(colon + 2).split(" ", -1)) {
      int arrow = entry.indexOf(':');
      Declaration builtin =
          Objects.requireNonNull(Yal.BUILTINS.find(entry.substring(arrow + 1)), entry);
      List<String> names =
          arrow < 0
              ? builtin.names().stream().filter(name -> !name.equals("CONC")).toList()
              : List.of(entry.substring(0, arrow));
      all.add(builtin.as(line.substring(0, colon), names, "function"));
    }
  }
}
