package dev.volute.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.volute.model.internal.Numbers;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The manual's worked-out tables. Each follows a comment "table: NAME", and keeps its heading. */
final class Tables {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

  private Tables() {}

  static String row(String name, DoubleStream values) {
    return values
        .mapToObj(value -> Numbers.format("%.2f", value))
        .collect(Collectors.joining(" | ", "| " + name + " | ", " |"));
  }

  static String putInto(String page, Map<String, List<String>> tables) {
    String text = page;
    for (Map.Entry<String, List<String>> table : tables.entrySet()) {
      Matcher rows = find(text, table.getKey());
      text =
          text.substring(0, rows.start(1))
              + String.join("\n", table.getValue())
              + "\n"
              + text.substring(rows.end(1));
    }
    return text;
  }

  /** The last digits of pow differ between processors, so a figure may be off by a little. */
  static void assertUpToDate(String page, Map<String, List<String>> tables, double slack) {
    tables.forEach(
        (name, rows) -> {
          String printed = find(page, name).group(1).strip();
          String present = String.join("\n", rows);
          String advice = "the table \"" + name + "\" is out of date, and should be\n" + present;
          assertThat(NUMBER.matcher(printed).replaceAll("#"))
              .as("%s", advice)
              .isEqualTo(NUMBER.matcher(present).replaceAll("#"));
          List<Double> expected = numbers(present);
          List<Double> found = numbers(printed);
          for (int i = 0; i < expected.size(); i++) {
            assertThat(found.get(i))
                .as("%s", advice)
                .isCloseTo(expected.get(i), within(slack + 0.02 * Math.abs(expected.get(i))));
          }
        });
  }

  private static List<Double> numbers(String text) {
    return NUMBER.matcher(text).results().map(number -> Double.valueOf(number.group())).toList();
  }

  private static Matcher find(String page, String name) {
    Matcher table =
        Pattern.compile("<!-- table: " + Pattern.quote(name) + " -->\n.*\n.*\n((?:\\|.*\n)*)")
            .matcher(page);
    if (!table.find()) {
      throw new IllegalArgumentException("The page has no table " + name);
    }
    return table;
  }
}
