package org.sparehawk.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Headline;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;

/** A result as JSON, with numbers at full precision. */
final class JsonResult {
  /** JSON comes in millions of small pieces, and BufferedWriter would take a lock for each. */
  @NonNullByDefault({})
  private static final class Buffer extends Writer {
    private final StringBuilder pending = new StringBuilder();
    private final OutputStream out;

    Buffer(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int letter) throws IOException {
      pending.append((char) letter);
      if (letter == '}' && pending.length() > 1 << 15) {
        flush();
      }
    }

    @Override
    public void write(String text, int from, int length) {
      pending.append(text, from, from + length);
    }

    @Override
    public void write(char[] text, int from, int length) {
      pending.append(text, from, length);
    }

    @Override
    public void flush() throws IOException {
      out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
      pending.setLength(0);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  private JsonResult() {}

  static void write(
      String analysis, Result result, List<Table> tables, List<String> warnings, OutputStream out)
      throws IOException {
    Writer text = new Buffer(out);
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("analysis").value(analysis).name("method").value(result.method());
    json.name("settings").beginObject();
    for (Result.UsedSetting used : result.settings()) {
      Object parsed = used.setting().parse(used.text());
      value(json.name(used.setting().name()), isPlain(parsed) ? parsed : used.text());
    }
    json.endObject();
    json.name("headlines").beginArray();
    for (Headline figure : result.headlines()) {
      headline(json, figure);
    }
    json.endArray();
    value(json.name("findings"), result.findings());
    json.name("tables").beginObject();
    for (Table table : tables) {
      json.name(table.name()).beginArray();
      for (List<@Nullable Object> row : table.rows()) {
        json.beginObject();
        for (int i = 0; i < row.size(); i++) {
          value(json.name(table.columns().get(i).name()), row.get(i));
        }
        json.endObject();
      }
      json.endArray();
    }
    json.endObject();
    value(json.name("warnings"), warnings);
    value(json.name("assumptions"), result.assumptions());
    json.endObject();
    text.write('\n');
    text.flush();
  }

  private static void headline(JsonWriter json, Headline figure) throws IOException {
    json.beginObject().name("name").value(figure.column().name());
    json.name("label").value(figure.column().label());
    value(json.name("value"), figure.value().isPresent() ? figure.value().get() : null);
    json.name("unit").value(figure.column().unit()).name("text").value(figure.display());
    json.name("note").value(figure.note()).name("alert").value(figure.alert()).endObject();
  }

  /** Any other value of a setting is written as it was typed. */
  private static boolean isPlain(@Nullable Object value) {
    return value instanceof List<?> list
        ? list.stream().allMatch(JsonResult::isPlain)
        : value instanceof Number || value instanceof Boolean || value instanceof String;
  }

  private static void value(JsonWriter json, @Nullable Object value) throws IOException {
    switch (value) {
      case null -> json.nullValue();
      case Boolean flag -> json.value(flag);
      case BigDecimal amount -> json.jsonValue(amount.toPlainString());
      case Double number -> json.jsonValue(number.toString());
      case Number number -> json.value(number);
      case List<?> list -> {
        json.beginArray();
        for (Object element : list) {
          value(json, element);
        }
        json.endArray();
      }
      default -> json.value(value.toString());
    }
  }
}
