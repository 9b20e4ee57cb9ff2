package org.sparehawk.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.ModelFile;
import org.sparehawk.model.edit.internal.Uses;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Part;
import org.sparehawk.probe.Ui;
import org.sparehawk.ui.internal.Models;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.wizard.ImportWizard;
import org.sparehawk.ui.internal.wizard.ReportWizard;

/** A test in the running workbench. It fails if anything is logged as an error. */
abstract class WorkbenchCase {
  static final Path EXAMPLES = Path.of(System.getProperty("sparehawk.root"), "examples");

  @TempDir Path folder;
  Shell shell;
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private ILogListener listener;

  @BeforeEach
  void watchTheLog() {
    assumeFalse(Boolean.getBoolean("sparehawk.noDisplay"), "there is no display and no Xvfb");
    shell = Models.shell();
    listener =
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            errors.add(status);
          }
        };
    Platform.addLogListener(listener);
  }

  @AfterEach
  void closeEditors() {
    if (listener != null) {
      Arrays.stream(shell.getShells()).forEach(Shell::close);
      Models.page().closeAllEditors(false);
      Ui.settle();
      Platform.removeLogListener(listener);
      assertEquals(List.of(), errors);
    }
  }

  Session example(String name) throws IOException {
    return Ui.open(Files.copy(EXAMPLES.resolve(name), folder.resolve(name)));
  }

  Shell wizard(IWizard wizard) {
    WizardDialog dialog = new WizardDialog(shell, wizard);
    dialog.setBlockOnOpen(false);
    dialog.setPageSize(900, 500);
    dialog.open();
    return dialog.getShell();
  }

  /** Runs an action that opens a dialog, clicks a button there, and gives what the dialog said. */
  String answering(String button, Runnable action) {
    return answering(List.of(button), action);
  }

  /** For dialogs that follow one another. */
  String answering(List<String> buttons, Runnable action) {
    Iterator<String> next = buttons.iterator();
    StringBuilder said = new StringBuilder();
    Runnable[] look = new Runnable[1];
    look[0] =
        () -> {
          Optional<Shell> dialog =
              Arrays.stream(shell.getDisplay().getShells())
                  .filter(s -> s.isVisible() && s.getData() instanceof MessageDialog)
                  .findFirst();
          dialog.ifPresentOrElse(
              found -> {
                said.append(Ui.texts(found));
                String button = next.next();
                if (next.hasNext()) {
                  shell.getDisplay().timerExec(50, look[0]);
                }
                Ui.click(found, button);
              },
              () -> shell.getDisplay().timerExec(50, look[0]));
        };
    shell.getDisplay().timerExec(50, look[0]);
    try {
      action.run();
    } finally {
      shell.getDisplay().timerExec(-1, look[0]);
    }
    return said.toString();
  }

  /** Runs an action that opens a dialog of a type, and works the dialog, which must close it. */
  void within(Class<? extends Dialog> type, Runnable action, Consumer<Shell> work) {
    List<Throwable> faults = new ArrayList<>(List.of(new AssertionError("no dialog opened")));
    Runnable[] look = new Runnable[1];
    look[0] =
        () ->
            Arrays.stream(shell.getDisplay().getShells())
                .filter(s -> s.isVisible() && type.isInstance(s.getData()))
                .findFirst()
                .ifPresentOrElse(
                    dialog -> {
                      faults.clear();
                      try {
                        work.accept(dialog);
                      } catch (RuntimeException | AssertionError e) {
                        faults.add(e);
                        dialog.close();
                      }
                    },
                    () -> shell.getDisplay().timerExec(50, look[0]));
    shell.getDisplay().timerExec(50, look[0]);
    try {
      action.run();
    } finally {
      shell.getDisplay().timerExec(-1, look[0]);
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(faults.get(0));
    }
  }

  void command(String id) {
    IEditorPart editor = Models.page().getActiveEditor();
    Models.page().activate(editor);
    try {
      editor.getSite().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }

  void waitForText(String text) {
    Ui.waitFor(text, () -> Ui.texts(shell).contains(text));
  }

  static Part part(Session session, String number) {
    return Uses.part(session.model(), number).orElseThrow();
  }

  static String saved(FleetModel model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFile.write(model, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  static void assertContains(String text, String piece) {
    assertTrue(text.contains(piece), () -> "\"" + piece + "\" is missing from: " + text);
  }

  void addStudy(Session session, String analysis) {
    Ui.navigate(shell, "New study...");
    Ui.follow(shell, Analyses.installed().find(analysis).orElseThrow().title());
  }

  static List<String> labels(TreeItem parent) {
    return Arrays.stream(parent.getItems()).map(TreeItem::getText).toList();
  }

  void type(String label, String text) {
    Ui.field(shell, Text.class, label).setText(text);
  }

  /** Generates one report, as PDF and HTML. */
  void report(String subject) {
    Shell wizard = wizard(new ReportWizard());
    Stream.of(subject, "HTML", "Open when done", "Finish")
        .forEach(button -> Ui.click(wizard, button));
    assertTrue(wizard.isDisposed());
  }

  /** Runs the study that is shown, and waits for a piece of its result. */
  void run(String expected) {
    Ui.click(shell, "Run");
    Ui.waitFor("the result", () -> !Ui.texts(shell).contains("Running ..."));
    assertContains(Ui.texts(shell), expected);
  }

  /** The import wizard, turned to its preview and showing a text. */
  Shell preview(Path table, String expected) {
    return preview(table.toString(), "", expected);
  }

  Shell preview(String tables, String profile, String expected) {
    Shell wizard = wizard(new ImportWizard());
    Ui.field(wizard, Text.class, "Tables").setText(tables);
    Ui.field(wizard, Combo.class, "Profile").setText(profile);
    Ui.click(wizard, "Next");
    Ui.waitFor(expected, () -> Ui.texts(wizard).contains(expected));
    return wizard;
  }
}
