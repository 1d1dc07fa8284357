package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's relative links lead somewhere. Links to other sites are not followed. */
class LinksTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?![a-z]+:)([^)\\s]+)[^)]*\\)");
  private static final Pattern INCLUDE =
      Pattern.compile("<include>([^:<]+?)(?:/\\*\\*)?</include>");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");

  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      broken(page).forEach(link -> broken.add(page.name() + ".md: " + link));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void whatTheManualLinksToIsInTheReleaseArchive() throws IOException {
    Path checkout = Foms.CHECKOUT.normalize();
    List<Path> packed =
        INCLUDE
            .matcher(Files.readString(checkout.resolve("distribution/src/assembly/archive.xml")))
            .results()
            .map(include -> checkout.resolve(include.group(1)))
            .toList();
    List<String> absent = new ArrayList<>();
    for (Page page : Page.all()) {
      for (String link : links(page)) {
        Path target = page.file().resolveSibling(link.split("#", 2)[0]).normalize();
        if (packed.stream().noneMatch(part -> target.startsWith(part) || part.startsWith(target))) {
          absent.add(page.name() + ".md: " + link);
        }
      }
    }
    assertThat(absent).as("links to what archive.xml leaves out").isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other.md"), "# `Why` not, then?\n## Twice\n## Twice\n");
    String text =
        """
        # Here
        [a](#here) [b](other.md#why-not-then) [c](other.md#twice-1) [d](https://example.com/x)
        [e](gone.md) ![f](gone.png) [g](other.md#here) [h](#comment) `x[0](y)`
        ```sh
        # comment
        ```
        """;
    assertThat(broken(Page.read(Files.writeString(folder.resolve("page.md"), text))))
        .containsExactly("gone.md", "gone.png", "other.md#here", "#comment");
  }

  private static List<String> links(Page page) {
    String outsideCode = page.prose().replaceAll("`[^`]*`", "");
    return LINK.matcher(outsideCode).results().map(link -> link.group(1)).toList();
  }

  private static List<String> broken(Page page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      if (!Files.exists(target)
          || (parts.length == 2 && !anchors(Page.read(target)).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** As GitHub makes them: lower case, no punctuation, and a number for a repeat. */
  private static Set<String> anchors(Page page) {
    Set<String> anchors = new HashSet<>();
    for (MatchResult heading : HEADING.matcher(page.prose()).results().toList()) {
      String words = heading.group(1).strip().toLowerCase(Locale.ROOT);
      String anchor = words.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String unique = anchor;
      for (int repeat = 1; !anchors.add(unique); repeat++) {
        unique = anchor + "-" + repeat;
      }
    }
    return anchors;
  }
}
