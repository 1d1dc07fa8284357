/** Direct links between federates, on real sockets, processes and network namespaces. */
package org.tactusrti.federationtests.links;
