package org.sparehawk.cli.internal;

import java.util.List;

/** The texts of {@code --help}. */
final class HelpText {
  static final int WIDTH = 100;

  private HelpText() {}

  static String overview(List<Command> commands) {
    StringBuilder text = new StringBuilder("Usage: sparehawk COMMAND [INPUT...] [options]\n\n");
    commands.forEach(command -> text.append(entry(command.name(), command.description(), 20)));
    return text
        + "\nINPUT is a .fleet model, or CSV and XLSX tables.\n"
        + "With no command, or only a .fleet file, the workbench opens.\n"
        + "For a command's options: sparehawk COMMAND --help. For the version: sparehawk --version";
  }

  static String of(Command command, List<Switch> switches) {
    StringBuilder text = new StringBuilder();
    text.append("Usage: sparehawk ")
        .append(command.name())
        .append(" " + command.operands() + "\n\n");
    text.append(command.description()).append("\n\n");
    switches.forEach(
        one -> text.append(entry("--" + one.name() + " " + one.value(), one.help(), 28)));
    return text.toString().stripTrailing();
  }

  private static String entry(String term, String meaning, int indent) {
    String head = "  " + term + " ".repeat(Math.max(1, indent - term.length() - 2));
    return head + wrap(meaning, WIDTH - indent).replace("\n", "\n" + " ".repeat(indent)) + "\n";
  }

  static String wrap(String text, int width) {
    StringBuilder wrapped = new StringBuilder();
    int length = 0;
    for (String word : text.split(" +")) {
      if (length > 0) {
        boolean full = length + 1 + word.length() > width;
        wrapped.append(full ? '\n' : ' ');
        length = full ? 0 : length + 1;
      }
      wrapped.append(word);
      length += word.length();
    }
    return wrapped.toString();
  }
}
