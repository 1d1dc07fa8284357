/** Tests of the whole product on real sockets, threads and processes, all on loopback. */
package org.tactusrti.federationtests;
