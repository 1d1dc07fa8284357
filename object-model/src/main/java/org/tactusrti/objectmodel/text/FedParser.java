package org.tactusrti.objectmodel.text;

import java.util.ArrayList;
import java.util.List;

/** Parses an HLA 1.3 FED file into {@link FedClause}s. */
public final class FedParser {
  private final FomText text;
  private final String content;
  private int position;
  private int line;
  private int items;

  private FedParser(FomText text) {
    this.text = text;
    this.content = text.content();
    this.line = text.firstLine();
  }

  /** Returns the {@code (FED ...)} clause; anything else is refused. */
  public static FedClause parse(FomText text) throws FomException {
    return new FedParser(text).file();
  }

  private FedClause file() throws FomException {
    if (!skipBlanks() || content.charAt(position) != '(') {
      throw foreign();
    }
    FedClause fed = clause(1);
    if (skipBlanks()) {
      throw text.error(line, "text after the end of (FED ...); is there one \")\" too many above?");
    }
    return fed;
  }

  private FedClause clause(int depth) throws FomException {
    int opened = line;
    if (depth > FomLimits.DEPTH) {
      throw text.tooDeep(line);
    }
    position++;
    String keyword = skipBlanks() ? word() : "";
    if (depth == 1 && !keyword.equalsIgnoreCase("FED")) {
      throw foreign();
    }
    List<String> words = new ArrayList<>();
    List<FedClause> clauses = new ArrayList<>();
    while (skipBlanks()) {
      if (content.charAt(position) != ')' && ++items > FomLimits.ITEMS) {
        throw text.excess(line, FomLimits.ITEMS, "clauses and words");
      }
      switch (content.charAt(position)) {
        case '(' -> clauses.add(clause(depth + 1));
        case ')' -> {
          position++;
          return new FedClause(keyword, opened, List.copyOf(words), List.copyOf(clauses));
        }
        default -> words.add(word());
      }
    }
    throw text.error(
        line,
        "\"(" + keyword + "\" on line " + opened + " is never closed; is the file truncated?");
  }

  private String word() throws FomException {
    int start = position;
    if (content.charAt(start) == '"') {
      do {
        if (++position == content.length() || FomText.endsLine(content, position)) {
          throw text.error(line, "a quotation mark is never closed");
        }
      } while (content.charAt(position) != '"');
      position++;
      return content.substring(start + 1, position - 1).strip();
    }
    while (position < content.length() && !endsWord(content.charAt(position))) {
      position++;
    }
    return content.substring(start, position);
  }

  private static boolean endsWord(char c) {
    return c == '(' || c == ')' || c == ';' || FomText.isBlank(c);
  }

  /** Passes blanks and comments, and says whether any text is left. */
  private boolean skipBlanks() {
    boolean inComment = false;
    for (; position < content.length(); position++) {
      char c = content.charAt(position);
      if (FomText.endsLine(content, position)) {
        line++;
        inComment = false;
      } else if (c == ';') {
        inComment = true;
      } else if (!inComment && !FomText.isBlank(c)) {
        return true;
      }
    }
    return false;
  }

  private FomException foreign() {
    return text.error(
        line, "not an object model: expected OMT XML, or an HLA 1.3 file that begins with (FED");
  }
}
