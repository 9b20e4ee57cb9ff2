package org.sparehawk.ui.internal.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.LineStyle;
import org.sparehawk.analysis.Chart;

/**
 * How a series is told from the others: by colour, and by its line or symbol as well. Series of one
 * name look alike, and share an entry in the legend.
 */
record Look(int shade, LineStyle line, PlotSymbolType symbol, boolean inLegend) {
  private static final int[] ON_LIGHT = {
    0x1f5a96, 0xd9730d, 0x1b8a5a, 0xb3261e, 0x7a4fa3, 0x5f6b76, 0x0e9aa7, 0x8c6d1f
  };
  private static final int[] ON_DARK = {
    0x6cb0f5, 0xffa94d, 0x51cf8f, 0xff8078, 0xc39bf0, 0xb4bec8, 0x4fd6e3, 0xd9bd6a
  };

  /** Plain dashes are kept for bounds. */
  private static final List<LineStyle> LINES =
      List.of(LineStyle.SOLID, LineStyle.DOT, LineStyle.DASHDOT, LineStyle.DASHDOTDOT);

  private static final List<PlotSymbolType> SYMBOLS =
      List.of(
          PlotSymbolType.CIRCLE,
          PlotSymbolType.SQUARE,
          PlotSymbolType.DIAMOND,
          PlotSymbolType.TRIANGLE,
          PlotSymbolType.INVERTED_TRIANGLE,
          PlotSymbolType.CROSS,
          PlotSymbolType.PLUS);

  static List<Look> of(List<Chart.Series> all) {
    Map<String, Integer> shades = new HashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    Map<String, Integer> symbols = new HashMap<>();
    Set<String> listed = new HashSet<>();
    List<Look> looks = new ArrayList<>();
    // A line that has marks of its own is told apart by those.
    List<String> marked =
        all.stream()
            .filter(one -> one.style() == Chart.Style.MARKS)
            .map(Chart.Series::name)
            .toList();
    int shade = 0;
    for (Chart.Series series : all) {
      String name = series.name();
      if (series.style() != Chart.Style.DASHED && series.style() != Chart.Style.RUG) {
        shade = number(shades, name);
      }
      LineStyle line =
          switch (series.style()) {
            case LINE ->
                marked.contains(name)
                    ? LineStyle.SOLID
                    : LINES.get(number(lines, name) % LINES.size());
            case DASHED -> LineStyle.DASH;
            case DOTS, MARKS, BARS, RUG -> LineStyle.NONE;
          };
      PlotSymbolType symbol =
          series.style() == Chart.Style.DOTS || series.style() == Chart.Style.MARKS
              ? SYMBOLS.get(number(symbols, name) % SYMBOLS.size())
              : PlotSymbolType.NONE;
      looks.add(new Look(shade, line, symbol, !name.isEmpty() && listed.add(name)));
    }
    return looks;
  }

  private static int number(Map<String, Integer> numbers, String name) {
    numbers.putIfAbsent(name, numbers.size());
    return numbers.get(name);
  }

  Color colour(boolean dark) {
    int rgb = (dark ? ON_DARK : ON_LIGHT)[shade % ON_LIGHT.length];
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
