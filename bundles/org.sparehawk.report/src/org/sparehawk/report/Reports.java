package org.sparehawk.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.analysis.Analysis;
import org.sparehawk.analysis.Settings;
import org.sparehawk.model.InputException;
import org.sparehawk.model.Place;
import org.sparehawk.model.Problem;
import org.sparehawk.model.StagedFiles;
import org.sparehawk.model.fleet.DocumentControl;
import org.sparehawk.model.fleet.FleetModel;
import org.sparehawk.model.fleet.Paper;
import org.sparehawk.reliability.Progress;
import org.sparehawk.report.internal.BasisAppendix;
import org.sparehawk.report.internal.Bundles;
import org.sparehawk.report.internal.Logo;
import org.sparehawk.report.internal.Renderer;
import org.sparehawk.report.internal.ReportContent;
import org.sparehawk.report.internal.Sections;
import org.sparehawk.report.internal.Stationery;

/**
 * Makes the reports of a model. A report holds the model's saved studies of its type; if there are
 * none, it holds the default study of each analysis that finds data.
 */
public final class Reports {
  /** The types of report, each with a template of that name. */
  public static final List<String> TYPES =
      List.of("reliability", "stock", "life", "programme", "maintenance", "availability");

  /** A report's reader has no command line. Quoted text is the user's, and stays. */
  private static final Pattern ADVICE = Pattern.compile("(?s); [^;\"]{0,200} --[a-z].*");

  private final FleetModel model;
  private final Analyses analyses;
  private final List<InputDigest> inputs;
  private final Map<String, Settings> overrides = new HashMap<>();
  private final List<String> inputWarnings = new ArrayList<>();
  private List<String> types = List.of();
  private Set<ReportFormat> formats = Set.of(ReportFormat.PDF);
  private Optional<Path> template = Optional.empty();
  private Optional<LocalDate> date = Optional.empty();
  private Optional<Paper> paper = Optional.empty();
  private Optional<Path> logo = Optional.empty();
  private Optional<Path> modelFolder = Optional.empty();
  private boolean approved;

  /** What was written, what the reader of the reports is warned of, and the analyses that ran. */
  public record Output(List<Path> files, List<String> warnings, Set<String> analyses) {}

  /** The model must have passed validation. */
  public Reports(FleetModel model, Analyses analyses, List<InputDigest> inputs) {
    this.model = model;
    this.analyses = analyses;
    this.inputs = List.copyOf(inputs);
  }

  /** The product's version, as reports print it. */
  public static String version() {
    return Bundles.version();
  }

  /** Makes these types, and refuses if one has no data. By default all that have data are made. */
  public Reports types(List<String> wanted) {
    if (!TYPES.containsAll(wanted)) {
      throw new IllegalArgumentException("the report types are " + String.join(", ", TYPES));
    }
    types = List.copyOf(wanted);
    return this;
  }

  public Reports formats(Collection<ReportFormat> wanted) {
    formats = EnumSet.copyOf(wanted);
    return this;
  }

  /** Uses a template of the user's own. A template can run scripts. */
  public Reports template(Path design) {
    template = Optional.of(design);
    return this;
  }

  /** Overrides the model's issue date; without either, it is today. */
  public Reports issueDate(LocalDate issued) {
    date = Optional.of(issued);
    return this;
  }

  /** Overrides the model's paper size. */
  public Reports paper(Paper size) {
    paper = Optional.of(size);
    return this;
  }

  /** Overrides the model's logo with a PNG or JPEG file. */
  public Reports logo(Path picture) {
    logo = Optional.of(picture);
    return this;
  }

  /** Where the model's own logo is looked for. */
  public Reports modelFolder(Path folder) {
    modelFolder = Optional.of(folder);
    return this;
  }

  /** Leaves the draft mark off. It is given for each issue, so that it cannot carry over. */
  public Reports approved(boolean isApproved) {
    approved = isApproved;
    return this;
  }

  /**
   * Overrides a setting in every study of an analysis.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Reports setting(Analysis analysis, String name, String text) {
    overrides.put(
        analysis.id(),
        overrides.getOrDefault(analysis.id(), Settings.defaults(analysis)).with(name, text));
    return this;
  }

  /**
   * Adds a warning about the input, to be printed in every report, up to any clause that names a
   * command-line option. The doubts that the model keeps are printed anyway.
   */
  public Reports inputWarning(String warning) {
    inputWarnings.add(ADVICE.matcher(warning).replaceFirst(""));
    return this;
  }

  /** The titles of the sections that a type of report would have; empty if it has no data. */
  public List<String> sections(String type) throws InputException {
    return new Sections(model, analyses, overrides, type).titles();
  }

  /** Runs the studies and writes {@code stem-type.extension} files: all of them, or none. */
  public Output write(Path folder, String stem, Progress progress) throws InputException {
    List<String> wanted = types.isEmpty() ? TYPES : types;
    List<ReportContent> contents = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    Stationery stationery = stationery(warnings);
    List<Problem> obstacles = new ArrayList<>();
    for (String type : wanted) {
      double share = 0.5 / wanted.size();
      double done = share * wanted.indexOf(type);
      Sections sections = new Sections(model, analyses, overrides, type);
      List<ReportContent.Section> run = sections.run(progress.stretch(done, done + share));
      List<String> leftOut = sections.leftOut();
      obstacles.addAll(sections.obstacles());
      warnings.addAll(leftOut);
      run.forEach(section -> warnings.addAll(section.result().warnings()));
      if (!run.isEmpty()) {
        Optional<ReportContent.Section> basis =
            BasisAppendix.of(
                model, analyses, type, run, progress.stretch(done + share, done + share));
        List<String> general = Stream.concat(inputWarnings.stream(), leftOut.stream()).toList();
        contents.add(new ReportContent(type, model, stationery, inputs, general, run, basis));
      } else if (!types.isEmpty()) {
        throw noData(sections.obstacles(), "the " + type + " report");
      }
    }
    if (contents.isEmpty()) {
      throw noData(obstacles, "any report");
    }
    Set<String> ran =
        contents.stream()
            .flatMap(content -> content.sections().stream())
            .map(section -> section.analysis().id())
            .collect(Collectors.toUnmodifiableSet());
    return new Output(
        render(contents, folder, stem, progress.stretch(0.5, 1)), List.copyOf(warnings), ran);
  }

  /** Where {@link #write} puts a report. */
  public static Path file(Path folder, String stem, String type, ReportFormat format) {
    return folder.resolve(stem + "-" + type + "." + format.extension());
  }

  private Stationery stationery(Set<String> warnings) throws InputException {
    DocumentControl control = model.getDocumentControl();
    LocalDate issued =
        date.or(() -> Optional.ofNullable(control.getIssueDate())).orElseGet(LocalDate::now);
    Optional<Paper> size =
        paper.or(() -> Optional.of(control.getPaper()).filter(own -> own != Paper.A4));
    Optional<Path> picture = logo.or(() -> modelLogo(warnings));
    return new Stationery(
        issued,
        size,
        picture.isPresent() ? Optional.of(Logo.read(picture.get())) : Optional.empty(),
        approved);
  }

  /** A model names only a file beside itself, so that it cannot copy other files into a report. */
  private Optional<Path> modelLogo(Set<String> warnings) {
    String name = model.getDocumentControl().getLogo();
    if (name == null || name.isBlank()) {
      return Optional.empty();
    }
    Optional<Path> found =
        modelFolder
            .filter(any -> name.matches("[^/\\\\:*?\"<>|\\p{Cntrl}]+"))
            .map(folder -> folder.resolve(name))
            .filter(Files::isRegularFile);
    if (found.isEmpty()) {
      warnings.add("The logo " + name + " is left out: there is no such file beside the model.");
    }
    return found;
  }

  private InputException noData(List<Problem> obstacles, String what) {
    if (!obstacles.isEmpty()) {
      return new InputException(obstacles);
    }
    return new InputException(
        Place.inFile(inputs.isEmpty() ? "" : inputs.get(0).name()),
        "there are no data for " + what + ": " + needs());
  }

  private String needs() {
    return switch (types.size() == 1 ? types.get(0) : "") {
      case "life" -> "add life data, or removals with their hours";
      case "programme" -> "add utilisation and events";
      case "maintenance" -> "add tasks and aircraft";
      case "availability" -> "save a simulate study in the model";
      default -> "give parts a mean life, a life, an MTBUR or a demand per year";
    };
  }

  private List<Path> render(
      List<ReportContent> contents, Path folder, String stem, Progress progress)
      throws InputException {
    List<Path> written = new ArrayList<>();
    double share = 1.0 / (contents.size() * formats.size());
    try (StagedFiles files = new StagedFiles()) {
      for (ReportContent content : contents) {
        for (ReportFormat format : formats) {
          Path file = file(folder, stem, content.type(), format);
          Progress part = progress.stretch(share * written.size(), share * (written.size() + 1));
          files.add(file, out -> Renderer.render(content, template, format, out, part));
          written.add(file);
        }
      }
      progress.report(1);
      files.commit();
    }
    return List.copyOf(written);
  }
}
