/**
 * A federation on this machine for the length of one command. It starts a daemon and the federates'
 * processes, merges what they print, and sees that none outlives the command.
 */
@NullMarked
package org.tactusrti.cli.local;

import org.jspecify.annotations.NullMarked;
