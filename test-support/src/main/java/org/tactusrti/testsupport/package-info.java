/** What the tests of any module may use. It depends on nothing but JUnit. */
@NullMarked
package org.tactusrti.testsupport;

import org.jspecify.annotations.NullMarked;
