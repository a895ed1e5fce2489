package yal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "yal.encoding..",
          "yal.heap..",
          "yal.values..",
          "yal.alist..",
          "yal.syntax..",
          "yal.nodes..",
          "yal.eval..",
          "yal.tools..",
          "yal.registry..",
          "yal.properties..",
          "yal.toplevel..",
          "yal.builtins..",
          "yal.dialect..",
          "yal.interop..",
          "yal.host..");

  private static final JavaClasses PRODUCT =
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
          .check(PRODUCT);
    }
  }

  @Test
  void thePackagesHaveNoCycles() {
    slices().matching("yal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noPackageHasMoreThanThirtyFiles() throws IOException {
    assertThat(sources().stream().collect(groupingBy(Path::getParent, counting())))
        .hasSizeGreaterThan(LAYERS.size())
        .allSatisfy((folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(30));
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(sources().stream().map(file -> file.getFileName().toString()))
        .filteredOn(name -> !name.endsWith("-info.java"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("language", "launcher")) {
      try (Stream<Path> files = Files.walk(Lisp.ROOT.resolve(module + "/src/main/java"))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    return sources;
  }
}
