/** What all service groups share: the service table, refusals, handles, and a call that waits. */
@NullMarked
package org.tactusrti.lrccore.service;

import org.jspecify.annotations.NullMarked;
