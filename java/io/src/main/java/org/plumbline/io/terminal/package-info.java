/** The standard streams, notes, progress and failures. */
package org.plumbline.io.terminal;
