package org.tactusrti.devs;

/** How the objects of one class are saved. */
@FunctionalInterface
interface Saver {
  /** For a class whose objects neither change nor lead to anything that does. */
  Saver NOTHING = (object, snapshot) -> {};

  void save(Object object, Snapshot snapshot);

  /** For a class that cannot be saved. The reason follows its name in a sentence. */
  record Refusal(Class<?> type, String reason) implements Saver {
    @Override
    public void save(Object object, Snapshot snapshot) {
      throw snapshot.cannotSave(this);
    }
  }
}
