package dev.volute.maps.internal.words;

import dev.volute.maps.Measure;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Knows the headings that mark a column as a turbine's, such as PiT, T3 and "expansion ratio". */
public final class TurbineNames {
  private TurbineNames() {}

  public static boolean means(Label label, Measure measure) {
    String name = Spelling.squeeze(bare(label));
    Set<String> whole = Vocabulary.words("turbine_" + Meaning.optionWord(measure));
    Stream<String> withoutMark =
        Stream.of("turbine", "turbine_ending")
            .flatMap(
                group ->
                    Vocabulary.words(group).stream()
                        .filter(
                            mark ->
                                name.endsWith(mark)
                                    || (group.equals("turbine") && name.contains(mark)))
                        .map(
                            mark ->
                                name.endsWith(mark)
                                    ? name.substring(0, name.length() - mark.length())
                                    : name.replace(mark, "")));
    // In "eta_tt" and "mdot", the last letter belongs to a word that any machine has.
    return whole.contains(name)
        || whole.contains(Spelling.squeeze(label.text()))
        || ((!label.means(measure) || Spelling.words(bare(label)).lastIndexOf("t") > 0)
            && withoutMark.anyMatch(rest -> Meaning.of(measure).read(rest).isPresent()));
  }

  public static boolean meansPosition(Label label) {
    return Vocabulary.words("position").contains(Spelling.squeeze(bare(label)));
  }

  private static String bare(Label label) {
    return StringUtils.substringBefore(label.name().replace('(', '['), '[');
  }

  /** Finds the vanes' position in a title such as "Rack position = 40 %". */
  public static Optional<Double> positionIn(String title) {
    String number = StringUtils.strip(title.replaceAll("[^-\\d.,]+", " "), " ,").replace(',', '.');
    return Vocabulary.mentions(title, "position") && number.matches("-?\\d*\\.?\\d+")
        ? Optional.of(Double.valueOf(number))
        : Optional.empty();
  }
}
