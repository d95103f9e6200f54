package dev.volute.maps.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Cuts a MATLAB or Octave script into statements, and those into tokens. */
final class MatlabTokens {
  private static final Pattern NUMBER_OR_NAME =
      Pattern.compile(
          "(\\d++(?:\\.(?![*/^']|\\.\\.)\\d*+)?|\\.\\d++)(?:[eEdD][-+]?\\d++)?|[A-Za-z]\\w*+(?:\\.[A-Za-z]\\w*+){0,8}+");

  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SYMBOL
  }

  /** Inside brackets, a space decides whether a sign starts a new element. */
  record Token(Kind kind, String text, boolean followsSpace) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  /**
   * A statement, or a comment that stands alone and has no tokens.
   *
   * @param line where it starts, from 1
   * @param comment all that stands beside its lines
   */
  record Statement(int line, List<Token> tokens, String comment) {}

  private final List<Statement> statements = new ArrayList<>();
  private final List<Token> open = new ArrayList<>();
  private final StringBuilder comments = new StringBuilder();
  private int firstLine;
  private int depth;

  private MatlabTokens() {}

  static List<Statement> statements(String script) {
    MatlabTokens reader = new MatlabTokens();
    int number = 0;
    int blockComments = 0;
    for (String line : script.lines().toList()) {
      number++;
      if (Set.of("%{", "#{").contains(line.strip())) {
        blockComments++;
      } else if (blockComments == 0) {
        reader.read(line, number);
      } else if (Set.of("%}", "#}").contains(line.strip())) {
        blockComments--;
      }
    }
    reader.endStatement();
    return reader.statements;
  }

  private void read(String line, int number) {
    Matcher word = NUMBER_OR_NAME.matcher(line);
    int statementsBefore = statements.size();
    int at = 0;
    while (at < line.length() && "%#".indexOf(line.charAt(at)) < 0 && !line.startsWith("...", at)) {
      firstLine = open.isEmpty() ? number : firstLine;
      at = readToken(line, at, word);
    }
    String comment = line.substring(at);
    if (open.isEmpty() && statements.size() == statementsBefore) {
      statements.add(new Statement(number, List.of(), StringUtils.stripStart(comment, "%# \t")));
    } else if (open.isEmpty()) {
      Statement last = statements.remove(statements.size() - 1);
      statements.add(new Statement(last.line, last.tokens, last.comment + comment));
    } else {
      comments.append(comment).append(' ');
      if (!comment.startsWith("...")) {
        separate(";");
      }
    }
  }

  /** Returns the place after the token, or after the space, that starts at a place. */
  private int readToken(String line, int at, Matcher word) {
    char letter = line.charAt(at);
    boolean followsSpace = at == 0 || Character.isWhitespace(line.charAt(at - 1));
    Limits.require(open.size(), 2 * Limits.MOST_CELLS, "numbers and signs in one statement");
    if (word.region(at, line.length()).lookingAt()) {
      open.add(
          new Token(word.group(1) == null ? Kind.NAME : Kind.NUMBER, word.group(), followsSpace));
      return word.end();
    } else if (letter == '"'
        || (letter == '\'' && (followsSpace || !endsValue(line.charAt(at - 1))))) {
      int end = endOfText(line, at);
      open.add(
          new Token(
              Kind.TEXT,
              line.substring(at + 1, end).replace("" + letter + letter, "" + letter),
              followsSpace));
      return Math.min(end + 1, line.length());
    } else if (letter == ';' || letter == ',') {
      separate(String.valueOf(letter));
    } else if (!Character.isWhitespace(letter) && letter != '.') {
      // The dot of .* and .' changes nothing that is read here.
      depth =
          Math.max(
              0, depth + ("[{(".indexOf(letter) >= 0 ? 1 : "]})".indexOf(letter) >= 0 ? -1 : 0));
      open.add(new Token(Kind.SYMBOL, String.valueOf(letter), followsSpace));
    }
    return at + 1;
  }

  /** Straight after a value, a quote transposes it. */
  private static boolean endsValue(char letter) {
    return Character.isLetterOrDigit(letter) || "_.)]}'".indexOf(letter) >= 0;
  }

  /** A doubled quote is part of the text. */
  private static int endOfText(String line, int start) {
    char quote = line.charAt(start);
    int end = line.indexOf(quote, start + 1);
    while (end >= 0 && line.startsWith("" + quote, end + 1)) {
      end = line.indexOf(quote, end + 2);
    }
    return end < 0 ? line.length() : end;
  }

  private void separate(String symbol) {
    if (depth > 0) {
      open.add(new Token(Kind.SYMBOL, symbol, false));
    } else {
      endStatement();
    }
  }

  private void endStatement() {
    if (!open.isEmpty()) {
      statements.add(new Statement(firstLine, List.copyOf(open), comments.toString()));
    }
    open.clear();
    comments.setLength(0);
  }
}
