package org.sparehawk.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.sparehawk.analysis.Result;
import org.sparehawk.analysis.Table;

/** A result as JSON, with numbers at full precision. */
final class JsonResult {
  private JsonResult() {}

  static void write(
      String analysis, Result result, List<Table> tables, List<String> warnings, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("analysis").value(analysis).name("method").value(result.method());
    json.name("settings").beginObject();
    for (Result.UsedSetting used : result.settings()) {
      value(json.name(used.setting().name()), used.setting().parse(used.text()));
    }
    json.endObject();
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

  private static void value(JsonWriter json, @Nullable Object value) throws IOException {
    switch (value) {
      case null -> json.nullValue();
      case Boolean flag -> json.value(flag);
      case BigDecimal amount -> json.jsonValue(amount.toPlainString());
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
