package org.sparehawk.ui.internal.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.sparehawk.analysis.Diagram;
import org.sparehawk.analysis.internal.diagram.DiagramLayout;
import org.sparehawk.analysis.internal.diagram.Drawing;
import org.sparehawk.analysis.internal.diagram.Drawing.Fold;
import org.sparehawk.analysis.internal.diagram.Drawing.Spot;
import org.sparehawk.analysis.internal.diagram.PngPicture;
import org.sparehawk.analysis.internal.diagram.SvgPicture;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.ui.internal.Background;
import org.sparehawk.ui.internal.Icons;
import org.sparehawk.ui.internal.Session;
import org.sparehawk.ui.internal.Work;
import org.sparehawk.ui.internal.widgets.Controls;
import org.sparehawk.ui.internal.widgets.SaveDialog;

/** A diagram that zooms and folds, leads to what its blocks stand for, and can be exported. */
public final class DiagramPane {
  private static final int LEAST_WIDTH = 360;
  private static final int RESIZE_MILLIS = 60;

  /** A diagram as it is on the screen. */
  private record Laid(Diagram diagram, DiagramLayout layout, Drawing drawing, Set<String> opened) {}

  private final Session session;
  private final Label note;
  private final ToolBar tools;
  private final Viewport view;
  private final Canvas canvas;
  private final Background layouts;
  private final Background exports;
  private Optional<Diagram> wanted = Optional.empty();
  private Optional<Laid> laid = Optional.empty();
  private String title = "";
  private Folds folds = Folds.from(Folds.Start.AS_FITS);
  private boolean fresh;

  /** A subject that is to be selected as soon as it is drawn. */
  private Optional<String> sought = Optional.empty();

  private Consumer<String> listener = subject -> {};

  public DiagramPane(Composite parent, Session session) {
    this.session = session;
    Composite box = Controls.box(parent, 2, 0);
    ((GridLayout) box.getLayout()).verticalSpacing = 2;
    note = Controls.paragraph(box, "");
    List<Action> zooms =
        List.of(
            Controls.action("Zoom &in\t+", Icons.ZOOM_IN, () -> zoom(Viewport.STEP)),
            Controls.action("Zoom &out\t-", Icons.ZOOM_OUT, () -> zoom(1 / Viewport.STEP)),
            Controls.action("Fi&t to the window\t0", Icons.FIT, this::fit));
    List<Action> folding =
        List.of(
            Controls.action("&Unfold all\t*", Icons.UNFOLD, () -> restart(Folds.Start.ALL)),
            Controls.action("Fold &all\t/", Icons.FOLD, () -> restart(Folds.Start.NONE)));
    Action export =
        Controls.action("Export as SVG or PNG", Icons.EXPORT, () -> ask(".svg", ".png"));
    tools =
        Controls.toolbar(
            box, 0, Stream.of(zooms, folding, List.of(export)).flatMap(List::stream).toList());
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(tools);
    view = new Viewport(box);
    canvas = view.canvas();
    ((GridData) canvas.getLayoutData()).horizontalSpan = 2;
    layouts = new Background(canvas, "Laying out the diagram", false);
    exports = new Background(canvas, "Exporting the diagram", true);
    Controls.contextMenu(
        canvas,
        List.of(
            List.of(
                Controls.action("&Edit\tEnter", this::edit),
                Controls.action("&Fold or unfold\tSpace", this::toggle)),
            folding,
            zooms,
            List.of(
                Controls.action("Export as &SVG...", () -> ask(".svg")),
                Controls.action("Export as &PNG...", () -> ask(".png")))));
    listen();
    say("Drawing ...");
  }

  private void listen() {
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_RETURN
                    && event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseUp, this::click);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas.addListener(SWT.Resize, event -> layOut(RESIZE_MILLIS));
  }

  /** One with the title of the last keeps its zoom, folds and selection. */
  public void show(Diagram diagram) {
    if (!diagram.title().equals(title)) {
      title = diagram.title();
      folds = Folds.from(Folds.Start.AS_FITS);
      fresh = true;
    }
    wanted = Optional.of(diagram);
    if (laid.isEmpty()) {
      // The note takes its room before the diagram is folded to the rest.
      tell(diagram.note());
    }
    layOut(0);
  }

  /** Goes on where another pane, which may be disposed, left off. */
  public void succeed(DiagramPane earlier) {
    title = earlier.title;
    folds = earlier.folds;
    view.succeed(earlier.view);
  }

  /** Shows a sentence in place of a diagram. */
  public void say(String text) {
    layouts.cancel();
    wanted = Optional.empty();
    laid = Optional.empty();
    canvas.setVisible(false);
    tools.setVisible(false);
    tell(text);
  }

  /** Hears the subject of each block that the user selects. */
  public void onSelect(Consumer<String> selected) {
    listener = selected;
  }

  /** Selects a part or site, and unfolds what hides it. The listener does not hear of it. */
  public void select(String subject) {
    if (layouts.isBusy()
        || view.selected().filter(spot -> spot.subject().equals(subject)).isEmpty()) {
      sought = Optional.of(subject);
      layOut(0);
    }
  }

  public Optional<Spot> selected() {
    return view.selected();
  }

  /** What takes the mouse and the keys. */
  public Canvas control() {
    return canvas;
  }

  /** Where each block is in the control, by its words. */
  public List<Map.Entry<String, Rectangle>> blocks() {
    return view.drawing().spots().stream()
        .map(spot -> Map.entry(spot.text(), view.pixels(spot.head())))
        .toList();
  }

  private void tell(String text) {
    if (!note.getText().equals(Controls.literal(text))) {
      note.setText(Controls.literal(text));
      note.getParent().layout();
    }
  }

  private void layOut(long delayMillis) {
    if (wanted.isEmpty()) {
      return;
    }
    Diagram diagram = wanted.get();
    Optional<DiagramLayout> known =
        laid.filter(last -> last.diagram() == diagram).map(Laid::layout);
    Optional<String> subject = sought.filter(text -> !text.isEmpty());
    int room = Math.max(LEAST_WIDTH, view.room().x);
    // A little scrolling is worth another level.
    folds = folds.within(room, view.room().y * 5 / 4);
    Folds chosen = folds;
    layouts.start(
        delayMillis,
        progress -> {
          DiagramLayout layout = known.orElseGet(() -> new DiagramLayout(diagram));
          Drawing drawing = layout.draw(chosen.open(layout), room);
          if (subject.isEmpty() || first(drawing, subject.get()).isPresent()) {
            return new Laid(diagram, layout, drawing, Set.of());
          }
          Set<String> way = layout.openTo(subject.get());
          return new Laid(
              diagram, layout, layout.draw(chosen.with(way, true).open(layout), room), way);
        },
        this::arrive,
        refusal -> say("The diagram cannot be drawn: " + Work.describe(refusal)),
        () -> {});
  }

  private static Optional<Spot> first(Drawing drawing, String subject) {
    return drawing.spots().stream().filter(spot -> spot.subject().equals(subject)).findFirst();
  }

  private void arrive(Laid next) {
    Drawing drawing = next.drawing();
    Optional<Spot> before = view.selected().filter(any -> !fresh);
    boolean refolded = laid.filter(last -> last.diagram() == next.diagram()).isPresent();
    laid = Optional.of(next);
    folds = folds.with(next.opened(), true);
    view.show(drawing);
    view.home(fresh);
    fresh = false;
    Optional<Spot> kept =
        before
            .flatMap(spot -> drawing.spot(spot.key()))
            .filter(spot -> sought.map(spot.subject()::equals).orElse(true));
    // A ring round the whole diagram would single out nothing.
    Optional<Spot> found =
        sought
            .filter(text -> !text.isEmpty())
            .flatMap(text -> first(drawing, text))
            .filter(spot -> !spot.parent().isEmpty());
    view.select(kept.or(() -> found));
    if (sought.isPresent() || refolded) {
      view.selected().ifPresent(view::reveal);
    }
    sought = Optional.empty();
    canvas.setVisible(true);
    tools.setVisible(true);
    tell(next.diagram().note());
  }

  private void zoom(double factor) {
    view.zoomBy(factor);
  }

  private void fit() {
    view.fit();
  }

  private void restart(Folds.Start start) {
    folds = Folds.from(start);
    layOut(0);
  }

  private void pick(Spot spot) {
    view.select(Optional.of(spot));
    if (!spot.subject().isEmpty()) {
      listener.accept(spot.subject());
    }
  }

  private void toggle() {
    view.selected()
        .filter(spot -> spot.fold() != Fold.FIXED)
        .ifPresent(spot -> {
          view.holdZoom();
          folds = folds.with(Set.of(spot.key()), spot.fold() == Fold.FOLDED);
          layOut(0);
        });
  }

  /** A range has nothing to edit, so it unfolds. */
  private void edit() {
    if (view.selected().filter(spot -> spot.subject().isEmpty()).isPresent()) {
      toggle();
    } else if (view.selected().isPresent() && laid.isPresent()) {
      Spot spot = view.selected().get();
      Targets.of(session.model(), laid.get().diagram().kind(), spot)
          .ifPresentOrElse(
              session::reveal,
              () -> session.tell(spot.subject() + " is not in the model any more."));
    }
  }

  private boolean isOnHandle(Spot spot, Event event) {
    return spot.fold() != Fold.FIXED && view.pixels(spot.handle()).contains(event.x, event.y);
  }

  private void press(Event event) {
    canvas.forceFocus();
    canvas.setToolTipText("");
    if (event.button == 3) {
      view.spotAt(event.x, event.y).ifPresent(this::pick);
    }
  }

  private void click(Event event) {
    if (event.button == 1 && event.count <= 1 && !view.wasDragged()) {
      view.spotAt(event.x, event.y)
          .ifPresent(spot -> {
            if (isOnHandle(spot, event)) {
              view.select(Optional.of(spot));
              toggle();
            } else {
              pick(spot);
            }
          });
    }
  }

  private void doubleClick(Event event) {
    if (event.button == 1
        && view.spotAt(event.x, event.y)
            .filter(spot -> view.selected().equals(Optional.of(spot)) && !isOnHandle(spot, event))
            .isPresent()) {
      edit();
    }
  }

  private void hover(Event event) {
    String text =
        view.spotAt(event.x, event.y)
            .filter(spot -> view.pixels(spot.head()).contains(event.x, event.y))
            .filter(spot -> !view.isLegible(spot))
            .map(spot -> Controls.literal(spot.text()))
            .orElse("");
    if (!text.equals(canvas.getToolTipText())) {
      canvas.setToolTipText(text);
    }
  }

  private void key(Event event) {
    int page = canvas.getClientArea().height * 4 / 5;
    switch (event.character) {
      case '+', '=' -> zoom(Viewport.STEP);
      case '-' -> zoom(1 / Viewport.STEP);
      case '0' -> fit();
      case '1' -> zoom(1 / view.zoom());
      case '*' -> restart(Folds.Start.ALL);
      case '/' -> restart(Folds.Start.NONE);
      case ' ' -> toggle();
      case SWT.CR -> edit();
      default -> {
        if (event.keyCode == SWT.PAGE_DOWN || event.keyCode == SWT.PAGE_UP) {
          view.pan(0, event.keyCode == SWT.PAGE_DOWN ? page : -page);
        }
        Neighbours.of(view.drawing().spots(), view.selected(), event.keyCode)
            .ifPresent(spot -> {
              view.reveal(spot);
              pick(spot);
            });
      }
    }
  }

  private void ask(String... extensions) {
    SaveDialog.ask(canvas.getShell(), "diagram", List.of(extensions)).ifPresent(this::export);
  }

  /** Writes it as it is folded, on white: as PNG if the name ends so, else as SVG. */
  public void export(Path file) {
    laid.ifPresent(now ->
        exports.start(
            0,
            progress -> {
              Drawing whole = now.drawing().captioned(now.diagram().title(), now.diagram().note());
              byte[] picture =
                  file.toString().endsWith(".png") ? PngPicture.of(whole) : SvgPicture.of(whole);
              StagedFiles.write(file, out -> out.write(picture));
              return file;
            },
            written -> session.tell("The diagram is in " + written + "."),
            refusal -> MessageDialog.openError(canvas.getShell(), "Export", Work.describe(refusal)),
            () -> {}));
  }
}
