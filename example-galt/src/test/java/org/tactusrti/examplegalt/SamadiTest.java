package org.tactusrti.examplegalt;

import org.tactusrti.testkit.GaltContract;

class SamadiTest extends GaltContract {
  @Override
  protected String algorithm() {
    return "samadi";
  }
}
