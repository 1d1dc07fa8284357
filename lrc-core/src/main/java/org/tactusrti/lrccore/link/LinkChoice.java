package org.tactusrti.lrccore.link;

/** What a federate's setting {@code links} asks for. The daemon decides which kinds are allowed. */
public enum LinkChoice {
  /** No direct link is made to or from the federate. */
  HUB,
  /** Its messages take a direct link once its traffic repays one. */
  AUTO,
  /** Each of its messages takes a direct link if it can, even where that is slower. */
  DIRECT
}
