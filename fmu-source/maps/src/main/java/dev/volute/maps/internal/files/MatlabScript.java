package dev.volute.maps.internal.files;

import dev.volute.maps.internal.files.MatlabTokens.Kind;
import dev.volute.maps.internal.files.MatlabTokens.Token;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.UnitText;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads the plain assignments of a MATLAB script. It never runs one. */
final class MatlabScript {
  private static final Pattern ARRAY_START =
      Pattern.compile(
          "(?m)(^|[;,])[ \\t]*+[A-Za-z][\\w.]{0,200}+[ \\t]*+=[ \\t]*+\\[[\\s.]*+[-\\d.%N]");
  private static final Set<String> BLOCK_STARTS = Set.of("if", "for", "parfor", "while", "switch");
  private static final Set<String> BLOCK_ENDS =
      Set.of("end", "endif", "endfor", "endwhile", "endswitch");

  private final MatlabVariables variables = new MatlabVariables();
  private final List<String> leftOut = new ArrayList<>();

  /** How many branches and loops are open. Only a run could tell what happens inside one. */
  private int openBlocks;

  private MatlabScript() {}

  static boolean recognises(String text) {
    return text.indexOf('=') >= 0 && text.indexOf('[') >= 0 && ARRAY_START.matcher(text).find();
  }

  static List<Sheet> sheets(String text, MapKind kind) {
    MatlabScript script = new MatlabScript();
    for (MatlabTokens.Statement statement : MatlabTokens.statements(text)) {
      try {
        script.read(statement.tokens(), statement.comment(), "line " + statement.line());
      } catch (VoluteException e) {
        throw e.in("line " + statement.line());
      }
    }
    return script.variables.sheets(kind, script.leftOut);
  }

  private void read(List<Token> tokens, String comment, String place) {
    if (tokens.isEmpty()) {
      variables.addNote("", "comment", comment);
      return;
    }
    String first = tokens.get(0).text();
    openBlocks =
        Math.max(
            0,
            openBlocks + (BLOCK_STARTS.contains(first) ? 1 : BLOCK_ENDS.contains(first) ? -1 : 0));
    List<Token> left = tokens.stream().takeWhile(token -> !token.is("=")).toList();
    if (left.isEmpty()
        || left.size() == tokens.size()
        || BLOCK_STARTS.contains(first)
        || first.equals("function")) {
      leftOut.add(place + ", which is no assignment");
    } else if (left.size() > 1
        || openBlocks > 0
        || !assign(first, tokens.subList(2, tokens.size()), comment)) {
      (tokens.get(0).is("[") ? left : left.subList(0, 1))
          .forEach(target -> refuseIfNeeded(target.text()));
      leftOut.add(place + ", which works out " + first);
    }
  }

  /** Returns false if the value is not plain. */
  private boolean assign(String path, List<Token> value, String comment) {
    String struct = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    if (value.size() == 1 && value.get(0).kind() == Kind.TEXT) {
      variables.addNote(struct, nameOf(path), value.get(0).text());
      return true;
    }
    Optional<MatlabVariables.Matrix> matrix =
        MatlabValue.of(nameOf(path), value, unitIn(comment), variables);
    matrix.ifPresent(found -> variables.add(struct, found));
    return matrix.isPresent();
  }

  private static void refuseIfNeeded(String path) {
    if (new Label(nameOf(path), "").isKnown() || Vocabulary.mentions(nameOf(path), "reference")) {
      throw new VoluteException(
          path
              + " is worked out, or holds more than numbers, but Volute only reads a script and never runs it. Run it in MATLAB, and save the variables with save(name, '-v7').");
    }
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /**
   * A comment's word is a unit if it is in brackets, has a slash, or is a known one of some length.
   */
  private static String unitIn(String comment) {
    for (String word : Spelling.pieces(comment, " \t,;%#")) {
      String bare = StringUtils.strip(word, "[]()");
      if ((word.startsWith("[") && word.endsWith("]"))
          || UnitText.isQuotient(bare)
          || (word.length() > 2 && Unit.isKnown(word))
          || Set.of("K", "mm").contains(word)) {
        return bare;
      }
    }
    return "";
  }
}
