package yal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "yal.encoding..",
          "yal.heap..",
          "yal.runtime..",
          "yal.syntax..",
          "yal.eval..",
          "yal.watch..",
          "yal.library..",
          "yal.lisp15..",
          "yal.common.data..",
          "yal.common.eval..",
          "yal.common.macros..",
          "yal.common.text..",
          "yal.common.builtins..",
          "yal.common",
          "yal.hyper..",
          "yal.interop..");

  private final JavaClasses product =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("yal");

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size(); i++) {
      String[] later =
          Stream.concat(LAYERS.stream().skip(i + 1L), Stream.of("yal")).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(product);
    }
  }
}
