package org.sparehawk.exchange.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sparehawk.model.fleet.FleetModel;

/** Keeps prices in one currency, as far as cells and headers name one. */
final class PriceCurrency {
  private static final List<Field> PRICES =
      List.copyOf(EnumSet.range(Field.UNIT_COST, Field.REPAIR_COST));

  private final FleetModel model;
  private final Map<String, String> byHeader = new HashMap<>();
  private String currency;

  PriceCurrency(FleetModel model) {
    this.model = model;
    currency = Objects.requireNonNullElse(model.getCurrency(), "");
  }

  void check(InputTable table, RowReader row) {
    for (Field field : PRICES) {
      if (table.has(field)) {
        conflict(row.cell(field).text(), table.header().text(field))
            .ifPresent(cause -> row.error(field, cause));
      }
    }
  }

  /** Why a price cannot stand beside the others, if it cannot. */
  Optional<String> conflict(String text, String header) {
    String named = NumberStyle.isSimple(text) ? "" : NumberStyle.currency(text);
    if (named.isEmpty() && !text.isEmpty()) {
      named = byHeader.computeIfAbsent(header, PriceCurrency::inHeader);
    }
    named =
        switch (named) {
          case "€" -> "EUR";
          case "£" -> "GBP";
          case "US$" -> "USD";
          default -> named;
        };
    if (currency.isEmpty() || currency.equals("$") && isDollar(named)) {
      currency = named;
    } else if (!named.isEmpty()
        && !named.equalsIgnoreCase(currency)
        && !(named.equals("$") && isDollar(currency))) {
      return Optional.of("this price is in " + named + ", but the others are in " + currency);
    }
    return Optional.empty();
  }

  private static boolean isDollar(String code) {
    return List.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD").contains(code);
  }

  private static String inHeader(String header) {
    return Arrays.stream(header.toUpperCase(Locale.ROOT).split("[^A-Z\\p{Sc}]+"))
        .map(NumberStyle::currency)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse("");
  }

  void adopt() {
    if (!currency.isEmpty() && !currency.equals(model.getCurrency())) {
      model.setCurrency(currency);
    }
  }
}
