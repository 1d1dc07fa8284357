package org.tactusrti.objectmodel;

import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.text.FomFile;
import org.tactusrti.objectmodel.text.FomText;

/**
 * One FOM module or MIM, read from IEEE 1516-2000, 1516-2010 or 1516-2025 XML or from an HLA 1.3
 * FED file. Content tells the syntaxes apart. Immutable.
 */
public final class FomModule {
  private final String name;
  private final String location;
  private final Tables tables;
  private final @Nullable Remarks remarks;

  FomModule(String name, String location, Tables tables, @Nullable Remarks remarks) {
    this.name = name;
    this.location = location;
    this.tables = tables;
    this.remarks = remarks;
  }

  /** Reads a module from a {@code file:} URL, escaped or not, or any other that the JVM opens. */
  public static FomModule read(@Nullable URL url) throws CouldNotOpenFDD, ErrorReadingFDD {
    if (url == null) {
      throw new CouldNotOpenFDD(
          "the URL of a FOM module is null; Class.getResource gives null for a file that is not on"
              + " the class path");
    }
    String location = FomFile.location(url);
    return parse(fileName(location), location, FomFile.read(url));
  }

  public static FomModule read(Path path) throws CouldNotOpenFDD, ErrorReadingFDD {
    String location = path.toString();
    return parse(fileName(location), location, FomFile.read(path));
  }

  /** Reads the bytes of a file; {@code name} stands for it in messages. */
  public static FomModule parse(String name, byte[] content) throws ErrorReadingFDD {
    return parse(name, name, content);
  }

  private static FomModule parse(String name, String location, byte[] content)
      throws ErrorReadingFDD {
    FomText text = FomText.decode(location, content);
    return text.isXml() ? OmtReader.read(name, text) : FedReader.read(name, text);
  }

  /** The MIM of IEEE 1516.1-2010, named {@code HLAstandardMIM}. */
  public static FomModule standardMim() {
    return StandardMim.MODULE;
  }

  /** The inverse of {@link #encode()}. Safe on bytes from the network. */
  public static FomModule decode(byte[] encoded) throws ErrorReadingFDD {
    return ModuleDecoder.decode(encoded);
  }

  /**
   * The name and what an RTI acts on, without datatypes or prose. The bytes do not depend on the
   * file's folder, encoding or layout.
   */
  public byte[] encode() {
    return ModuleEncoder.encode(name, tables);
  }

  /** The file's name without its folder, or the name given to {@link #parse}. */
  public String name() {
    return name;
  }

  /** The whole path, where this process read the file; otherwise the name. */
  String location() {
    return location;
  }

  Tables tables() {
    return tables;
  }

  /** Null for a decoded module. */
  @Nullable Remarks remarks() {
    return remarks;
  }

  private static String fileName(String location) {
    int folderEnd = Math.max(location.lastIndexOf('/'), location.lastIndexOf(File.separatorChar));
    return location.substring(folderEnd + 1);
  }

  @Override
  public String toString() {
    return name;
  }
}
