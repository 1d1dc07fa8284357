package org.tactusrti.objectmodel.text;

/**
 * The limits on object models. Together they keep whatever passes them within a heap of 256 MiB.
 * The largest published FOMs use a tenth of each, or less, and nest about ten deep.
 */
public final class FomLimits {
  private static final int FILE_MEBIBYTES = 16;
  public static final int FILE_BYTES = FILE_MEBIBYTES << 20;

  /** XML elements and attributes, or FED clauses and words, in one file. */
  public static final int ITEMS = 500_000;

  /** Of XML elements or FED clauses. */
  public static final int DEPTH = 64;

  public static final int DOCTYPE_CHARACTERS = 65_536;
  public static final int ENTITIES = 256;

  /** Leaves room within {@link #DEPTH}, so that any model can be written as XML and read again. */
  public static final int CLASS_DEPTH = 50;

  /** Of any name or number; a class's name counts with those of its superclasses. */
  public static final int NAME_CHARACTERS = 2048;

  /** Classes, members, uses of dimensions and rows of tables, in all modules but the MIM. */
  public static final int ENTRIES = 50_000;

  /** The qualified names of all entries together. */
  public static final int ALL_NAME_CHARACTERS = 4_000_000;

  /**
   * The text of datatypes and of the other rows that the RTI only passes on, in all modules
   * together. They may have {@link #ITEMS} items.
   */
  public static final int ANNOTATION_CHARACTERS = 8_000_000;

  /** The members of one class tree, each counted in every class that has it. */
  public static final int AVAILABLE_MEMBERS = 1_000_000;

  public static final int MODULES = 1000;

  private FomLimits() {}

  /** The words of a refusal. */
  public static String excess(int limit, String what, String scope) {
    return "more than " + limit + " " + what + ", the limit for " + scope;
  }

  static String tooLarge(String location) {
    return location + ": larger than " + FILE_MEBIBYTES + " MiB, the limit for a FOM module";
  }
}
