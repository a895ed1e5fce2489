package yal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The workbench keeps every text, in the documented format. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkbenchTextsTest {
  private static final String HEADER = "yal-workbench 1 dialect=common collector=refcount\n";

  @TempDir Path folder;

  @Test
  void versionOneIsReadAndWritten() throws Exception {
    Path file = Files.writeString(folder.resolve("old.txt"), HEADER + "; λ & 100%\n(+ 1 2)");
    try (WorkbenchProcess workbench = new WorkbenchProcess(folder)) {
      Map<String, String> old = workbench.texts("draft").getFirst();
      assertThat(old)
          .containsAllEntriesOf(Map.of("id", "old", "dialect", "common", "collector", "refcount"))
          .containsEntry("text", "; λ & 100%\n(+ 1 2)");
      save(workbench, "old", old.get("revision"), "\n😀 ");
      assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(HEADER + "\n😀 ");
    }
  }

  @Test
  void twoServersThatChangeOneTextKeepBothVersions() throws Exception {
    try (WorkbenchProcess first = new WorkbenchProcess(folder.resolve("new"));
        WorkbenchProcess second = new WorkbenchProcess(folder.resolve("new"))) {
      String seen = save(first, "a", "", "start").get("revision");
      assertThat(save(first, "a", seen, "mine")).containsEntry("id", "a");
      assertThat(save(second, "a", seen, "mine")).as("a repeated save").containsEntry("id", "a");
      assertThat(save(second, "a", seen, "yours").get("id")).isNotEqualTo("a");
      assertThat(first.texts("draft"))
          .extracting(draft -> draft.get("text"))
          .containsExactlyInAnyOrder("mine", "yours");
    }
  }

  @Test
  void whatIsNotInTheFormatIsReportedAndLeftAlone() throws Exception {
    String later = "yal-workbench 2 dialect=yal collector=copying\n(A)";
    Path newer = Files.writeString(folder.resolve("newer.txt"), later);
    Path damaged = Files.write(folder.resolve("damaged.txt"), new byte[] {-1, 0});
    try (WorkbenchProcess workbench = new WorkbenchProcess(folder)) {
      assertThat(workbench.texts("note"))
          .hasSize(2)
          .allMatch(note -> note.get("text").endsWith("left alone."));
      save(workbench, "newer", "", "one");
      save(workbench, "damaged", "", "two");
      assertThat(workbench.answerTo(routeOf("..%2Fout", ""), "three")).startsWith("400 ");
      assertThat(workbench.texts("draft")).hasSize(2);
    }
    assertThat(newer).hasContent(later);
    assertThat(damaged).hasBinaryContent(new byte[] {-1, 0});
  }

  @Test
  void aFolderThatCannotBeWrittenIsReported() throws Exception {
    Path file = Files.writeString(folder.resolve("file"), "precious");
    try (WorkbenchProcess workbench = new WorkbenchProcess(file)) {
      assertThat(workbench.answerTo(routeOf("a", ""), "(A)"))
          .startsWith("500 " + file + " cannot be written");
    }
    assertThat(file).hasContent("precious");
  }

  @Test
  void theCommandsFilesLeadTheExamples() throws Exception {
    Path lisp = Files.writeString(folder.resolve("a.lisp"), "; 階乗", Charset.forName("EUC-JP"));
    Path plain = Files.writeString(folder.resolve("b"), "eq[0];");
    try (WorkbenchProcess workbench =
        new WorkbenchProcess(
            folder, "--dialect=hyper", "--encoding=EUC-JP", lisp.toString(), plain.toString())) {
      assertThat(workbench.texts("example"))
          .extracting(each -> each.get("name") + " " + each.get("dialect") + " " + each.get("text"))
          .startsWith("a.lisp common ; 階乗", "b hyper eq[0];");
      assertThat(workbench.texts("start").getFirst()).containsEntry("dialect", "hyper");
    }
  }

  private static String routeOf(String id, String revision) {
    return "save?dialect=common&collector=refcount&id=" + id + "&revision=" + revision;
  }

  private static Map<String, String> save(
      WorkbenchProcess workbench, String id, String revision, String text) throws Exception {
    return workbench.ask(routeOf(id, revision), text).toList().getFirst();
  }
}
