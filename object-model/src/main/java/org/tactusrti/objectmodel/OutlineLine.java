package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.List;

/** A line of the standard MIM's outlines, and the lines that are indented below it. */
record OutlineLine(List<String> words, List<OutlineLine> inner) {
  private static final int INDENT = 2;

  /** Returns the lines that are not indented. Every line must end with a line feed. */
  static List<OutlineLine> parse(String outline) {
    List<OutlineLine> top = new ArrayList<>();
    char[] chars = outline.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      List<OutlineLine> siblings = top;
      for (; chars[at] == ' '; at += INDENT) {
        siblings = siblings.get(siblings.size() - 1).inner;
      }
      List<String> words = new ArrayList<>();
      while (chars[at] != '\n') {
        int start = words.isEmpty() ? at : ++at;
        while (chars[at] > ' ') {
          at++;
        }
        words.add(outline.substring(start, at));
      }
      if (!words.isEmpty()) {
        siblings.add(new OutlineLine(words, new ArrayList<>()));
      }
    }
    return top;
  }
}
