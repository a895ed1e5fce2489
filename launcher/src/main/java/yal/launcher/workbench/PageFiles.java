package yal.launcher.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files of the page: its own, which are resources, and CodeMirror's, from its WebJar. */
final class PageFiles {
  private static final Pattern OWN = Pattern.compile("[a-z-]+\\.(html|css|js)");
  private static final Pattern OF_CODEMIRROR =
      Pattern.compile("META-INF/resources/webjars/codemirror/[^/]+/((lib|addon)/.*\\.(css|js))");

  private final Map<String, byte[]> codeMirror = new HashMap<>();

  PageFiles(Path webJar) throws IOException {
    try (ZipFile jar = new ZipFile(webJar.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        Matcher name = OF_CODEMIRROR.matcher(entry.getName());
        if (name.matches()) {
          codeMirror.put("codemirror/" + name.group(1), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  static String typeOf(String name) {
    return name.endsWith(".js")
        ? "text/javascript"
        : name.endsWith(".css") ? "text/css" : "text/html";
  }

  /** The stepper's page, fitted to the place beside the editor. */
  String framed(String page) throws IOException {
    int end = page.lastIndexOf("</body>");
    return "%s<style>%s</style><script type=\"module\">%s</script>%s"
        .formatted(
            page.substring(0, end), text("frame.css"), text("frame.js"), page.substring(end));
  }

  Optional<byte[]> read(String name) throws IOException {
    if (!OWN.matcher(name).matches()) {
      return Optional.ofNullable(codeMirror.get(name));
    }
    try (InputStream resource = PageFiles.class.getResourceAsStream(name)) {
      return resource == null ? Optional.empty() : Optional.of(resource.readAllBytes());
    }
  }

  private String text(String name) throws IOException {
    return new String(read(name).orElseThrow(), StandardCharsets.UTF_8);
  }
}
