package yal.launcher.workbench;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import yal.launcher.language.DialectChoice;
import yal.launcher.workbench.http.Guard;
import yal.launcher.workbench.http.Message;
import yal.launcher.workbench.http.Refusal;
import yal.launcher.workbench.http.Request;
import yal.launcher.workbench.lisp.ConfinedLisp;
import yal.launcher.workbench.lisp.PageRun;
import yal.launcher.workbench.lisp.Setup;
import yal.launcher.workbench.lisp.Tabs;
import yal.launcher.workbench.texts.Draft;
import yal.launcher.workbench.texts.DraftFolder;
import yal.launcher.workbench.texts.Example;

/** All that the page can ask of the server. */
final class Routes implements Guard.Handler {
  private final WorkbenchOptions options;
  private final PageFiles files;
  private final List<Example> examples;
  private final DraftFolder drafts;
  private final Tabs tabs = new Tabs();

  Routes(WorkbenchOptions options, PageFiles files, List<Example> examples, DraftFolder drafts) {
    this.options = options;
    this.files = files;
    this.examples = examples;
    this.drafts = drafts;
  }

  @Override
  public void handle(Request request) throws IOException {
    switch (request.route()) {
      case "GET " -> sendFile(request, "index.html");
      case "GET texts" -> request.answer(texts());
      case "GET timeline" -> request.answerWithFrame(files.framed(timeline(request)));
      case "POST save" -> request.answer(List.of(save(request)));
      case "POST run" -> run(request, false);
      case "POST step" -> run(request, true);
      case "POST enter" -> enter(request);
      case "POST type" -> obey(request, lisp -> lisp.type(request.body()));
      case "POST end-input" -> obey(request, lisp -> lisp.type(null));
      case "POST stop" -> obey(request, ConfinedLisp::stop);
      case "POST close" -> obey(request, _ -> tabs.close(request.parameter("tab")));
      default -> sendFile(request, request.route().replaceFirst("^GET ", ""));
    }
  }

  private void sendFile(Request request, String name) throws IOException {
    request.answerWithFile(
        PageFiles.typeOf(name),
        files.read(name).orElseThrow(() -> new Refusal(HTTP_NOT_FOUND, "there is no such page")));
  }

  private List<Message> texts() {
    List<Message> texts = new ArrayList<>();
    options
        .dialect()
        .ifPresent(first -> texts.add(Message.of("start").with("dialect", first.id())));
    for (Example example : examples) {
      texts.add(
          Message.of("example", example.text())
              .with("group", example.group())
              .with("name", example.name())
              .with("dialect", example.dialect().id()));
    }
    try {
      DraftFolder.Listing listing = drafts.list();
      for (DraftFolder.Saved saved : listing.drafts()) {
        texts.add(
            Message.of("draft", saved.draft().text())
                .with("id", saved.id())
                .with("revision", saved.revision())
                .with("time", saved.time())
                .with("dialect", saved.draft().dialect())
                .with("collector", saved.draft().collector()));
      }
      listing
          .unreadable()
          .forEach(
              file ->
                  texts.add(
                      Message.of(
                          "note",
                          file + " is not a text that this version can read, and is left alone.")));
    } catch (IOException e) {
      texts.add(Message.of("note", drafts.path + " cannot be read" + reasonOf(e) + "."));
    }
    return texts;
  }

  private Message save(Request request) throws IOException {
    Setup setup = setupOf(request);
    Draft draft = new Draft(setup.dialect().id(), setup.collector(), request.body());
    try {
      DraftFolder.Saved saved =
          drafts.save(request.parameter("id"), request.parameter("revision"), draft);
      return Message.of("saved").with("id", saved.id()).with("revision", saved.revision());
    } catch (IOException e) {
      throw new Refusal(HTTP_INTERNAL_ERROR, drafts.path + " cannot be written" + reasonOf(e));
    }
  }

  private void run(Request request, boolean isRecorded) throws IOException {
    String text = request.body();
    relay(request, freshLisp(request, isRecorded).runProgram(text), List.of());
  }

  private void enter(Request request) throws IOException {
    String text = request.body();
    Setup setup = setupOf(request);
    Optional<ConfinedLisp> present = lispOf(request).filter(lisp -> lisp.serves(setup));
    relay(
        request,
        present.orElseGet(() -> freshLisp(request, false)).runEntry(text),
        present.isPresent() ? List.of() : List.of(Message.of("fresh")));
  }

  /** Passes on what happens until the evaluation is over. If the page goes away, that stops it. */
  private static void relay(Request request, PageRun evaluation, List<Message> first)
      throws IOException {
    try {
      request.answer(first);
      for (List<Message> news = first; !news.contains(PageRun.DONE); ) {
        news = evaluation.news();
        // Only a write finds out that nobody is listening.
        request.answer(news.isEmpty() ? List.of(Message.of("running")) : news);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      evaluation.stop();
    }
  }

  private interface Order {
    void giveTo(ConfinedLisp lisp) throws IOException;
  }

  private void obey(Request request, Order order) throws IOException {
    order.giveTo(
        lispOf(request).orElseThrow(() -> new Refusal(HTTP_CONFLICT, "this tab has no Lisp")));
    request.answer(List.of());
  }

  private String timeline(Request request) {
    return lispOf(request)
        .flatMap(ConfinedLisp::timeline)
        .orElseThrow(() -> new Refusal(HTTP_NOT_FOUND, "this tab has no recorded run"));
  }

  private Optional<ConfinedLisp> lispOf(Request request) {
    return tabs.find(request.parameter("tab"));
  }

  private ConfinedLisp freshLisp(Request request, boolean isRecorded) {
    String tab = request.parameter("tab");
    try {
      ConfinedLisp lisp = new ConfinedLisp(setupOf(request), options.limits(), isRecorded);
      tabs.replace(tab, lisp);
      return lisp;
    } catch (IllegalArgumentException refused) {
      throw new Refusal(
          HTTP_BAD_REQUEST, String.valueOf(refused.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static Setup setupOf(Request request) {
    String id = request.parameter("dialect");
    return new Setup(
        DialectChoice.withId(id)
            .orElseThrow(() -> new Refusal(HTTP_BAD_REQUEST, "there is no dialect " + id)),
        request.parameter("collector"));
  }

  /** The message of most failures is only the file's name. */
  private static String reasonOf(IOException failure) {
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? "" : " (" + reason + ")";
  }
}
