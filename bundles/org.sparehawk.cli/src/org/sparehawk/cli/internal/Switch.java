package org.sparehawk.cli.internal;

import org.sparehawk.analysis.Setting;

/**
 * An option of a command.
 *
 * @param value what its value is called in the help; empty if it takes none
 */
record Switch(String name, String value, String help) {
  static final Switch HELP = new Switch("help", "", "Show this help.");
  static final Switch DEBUG = new Switch("debug", "", "Show a stack trace with an error.");

  static Switch of(Setting<?> setting) {
    String value =
        switch (setting.type()) {
          case FLAG -> "";
          case NUMBER -> "X";
          case NUMBERS -> "X[,X...]";
          case COUNT -> "N";
          case PROBABILITY -> "P";
          case MONEY -> "AMOUNT";
          case CHOICE -> "NAME";
          case TEXT -> setting.range().isEmpty() ? "NAME" : "TEXT";
        };
    StringBuilder help = new StringBuilder(setting.label());
    help.append(setting.unit().isEmpty() ? "" : " (" + setting.unit() + ")");
    help.append(setting.choices().isEmpty() ? "" : ": " + String.join(", ", setting.choices()));
    help.append(". ").append(setting.help());
    setting
        .defaultText()
        .filter(any -> !value.isEmpty())
        .ifPresent(text -> help.append(" Default: ").append(text).append('.'));
    return new Switch(setting.name(), value, help.toString());
  }
}
