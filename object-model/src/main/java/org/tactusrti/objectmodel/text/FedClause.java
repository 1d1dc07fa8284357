package org.tactusrti.objectmodel.text;

import java.util.ArrayList;
import java.util.List;

/** One parenthesised list of a FED file: {@code (keyword word… (clause)…)}. */
public record FedClause(String keyword, int line, List<String> words, List<FedClause> clauses) {

  /** The clauses directly inside this one with a keyword, which has no case in HLA 1.3. */
  public List<FedClause> clauses(String wanted) {
    List<FedClause> found = new ArrayList<>();
    for (FedClause clause : clauses) {
      if (clause.keyword.equalsIgnoreCase(wanted)) {
        found.add(clause);
      }
    }
    return found;
  }

  /** A word after the keyword, counting from 0; empty if there are too few. */
  public String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }
}
