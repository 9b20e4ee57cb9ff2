package org.sparehawk.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A command's inputs and options. */
final class Arguments {
  private final CommandLine line;
  private final Set<Switch> switches;
  private final List<String> inputs;

  Arguments(List<Switch> switches, List<String> words) throws UsageException {
    this.switches = Set.copyOf(switches);
    Options options = new Options();
    for (Switch one : switches) {
      options.addOption(Option.builder().longOpt(one.name()).hasArg(!one.value().isEmpty()).get());
    }
    try {
      // An abbreviation that works today could become ambiguous in a later release.
      DefaultParser parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get();
      line = parser.parse(options, words.toArray(String[]::new));
    } catch (UnrecognizedOptionException e) {
      throw new UsageException("there is no option " + e.getOption());
    } catch (MissingArgumentException e) {
      throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw new UsageException(e.getMessage());
    }
    inputs = line.getArgList();
  }

  private Arguments(Arguments options, List<String> inputs) {
    line = options.line;
    switches = options.switches;
    this.inputs = inputs;
  }

  /** The same options for other inputs. */
  Arguments on(List<Path> others) {
    return new Arguments(this, others.stream().map(Path::toString).toList());
  }

  List<Path> inputs() {
    return inputs.stream().map(Path::of).toList();
  }

  /** False for an option that the command lacks, even if it has another of that name. */
  boolean has(Switch option) {
    return switches.contains(option) && line.hasOption(option.name());
  }

  List<String> values(Switch option) {
    String[] values = line.getOptionValues(option.name());
    return values == null || !has(option) ? List.of() : List.of(values);
  }

  /** The value of an option that may be given once; "true" for one that takes no value. */
  Optional<String> value(Switch option) throws UsageException {
    if (option.value().isEmpty()) {
      return Optional.of("true").filter(flag -> has(option));
    }
    if (values(option).size() > 1) {
      throw new UsageException("--" + option.name() + " is given more than once");
    }
    return values(option).stream().findFirst();
  }

  Path requiredPath(Switch option) throws UsageException {
    return Path.of(
        value(option)
            .orElseThrow(() ->
                new UsageException("--" + option.name() + " " + option.value() + " is needed")));
  }
}
