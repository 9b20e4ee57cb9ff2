package org.sparehawk.cli.internal;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sparehawk.analysis.Analyses;
import org.sparehawk.model.InputException;

/** Finds the command, runs it, and turns its outcome into an exit code. */
final class Dispatcher {
  private static final int DONE = 0;
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;
  private static final int INTERNAL_FAULT = 3;
  private static final int CANCELLED = 130;

  private final List<Command> commands = new ArrayList<>();
  private final Console console;

  Dispatcher(Analyses analyses, Console console) {
    this.console = console;
    commands.addAll(List.of(new ImportCommand(), new ExportCommand(), new CheckCommand(analyses)));
    ReportCommand report = new ReportCommand(analyses);
    analyses.all().stream()
        .filter(analysis -> !analysis.id().equals(report.name()))
        .forEach(analysis -> commands.add(new AnalysisCommand(analysis, analyses)));
    commands.add(report);
    // An installed analysis of one of these names keeps it.
    CompareCommand compare = new CompareCommand(analyses);
    if (find(compare.name()).isEmpty()) {
      commands.add(compare);
    }
    TemplateCommand template = new TemplateCommand();
    if (find(template.name()).isEmpty()) {
      commands.addFirst(template);
    }
  }

  int run(List<String> words) {
    boolean debug = words.contains("--" + Switch.DEBUG.name());
    try {
      dispatch(words);
      return DONE;
    } catch (UsageException | InvalidPathException e) {
      console.note("error: " + e.getMessage());
      String topic = words.isEmpty() || find(words.get(0)).isEmpty() ? "" : words.get(0) + " ";
      console.note("See: sparehawk " + topic + "--help");
      return BAD_USAGE;
    } catch (InputException e) {
      console.list(e.problems());
      return failed(e, debug, BAD_INPUT);
    } catch (CancellationException e) {
      console.note("Cancelled; nothing was written.");
      return CANCELLED;
    } catch (OutOfMemoryError e) {
      console.note("error: out of memory; allow more, as in SPAREHAWK_OPTS=-Xmx4g");
      return failed(e, debug, BAD_INPUT);
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      // Libraries fail in their own ways once the virtual machine is shutting down.
      if (console.isCancelled()) {
        return CANCELLED;
      }
      console.note("error: a fault in Sparehawk: " + e + (debug ? "" : " (--debug shows where)"));
      return failed(e, debug, INTERNAL_FAULT);
    }
  }

  private int failed(Throwable fault, boolean debug, int code) {
    if (debug) {
      console.trace(fault);
    }
    return code;
  }

  private Optional<Command> find(String name) {
    return commands.stream().filter(command -> command.name().equals(name)).findFirst();
  }

  private void dispatch(List<String> words) throws InputException, UsageException {
    String first = words.isEmpty() ? "help" : words.get(0);
    if (first.equals("help") && words.size() > 1) {
      dispatch(List.of(words.get(1), "--help"));
    } else if (List.of("help", "--help", "-h").contains(first)) {
      console.print(HelpText.overview(commands));
    } else {
      Command command =
          find(first)
              .orElseThrow(() -> new UsageException("there is no command \"" + first + "\""));
      List<Switch> switches = new ArrayList<>(command.switches());
      switches.addAll(List.of(Switch.DEBUG, Switch.HELP));
      if (words.contains("--help") || words.contains("-h")) {
        console.print(HelpText.of(command, switches));
      } else {
        command.run(new Arguments(switches, words.subList(1, words.size())), console);
      }
    }
  }
}
