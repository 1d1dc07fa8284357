package org.tactusrti.objectmodel;

import java.util.List;
import java.util.Map;

/**
 * What a parsed module holds beyond its {@link Tables}. It can only lead to warnings, so it does
 * not cross the network.
 *
 * @param warnings faults that show in this module alone
 * @param datatypes by name, a text that is equal for datatypes of equal structure
 * @param datatypeUses by datatype, the first thing that uses it
 * @param memberDatatypes by qualified attribute or parameter name, its datatype
 */
record Remarks(
    List<String> warnings,
    Map<String, String> datatypes,
    Map<String, String> datatypeUses,
    Map<String, String> memberDatatypes) {}
