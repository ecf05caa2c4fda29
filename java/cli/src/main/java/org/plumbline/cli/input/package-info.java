/** Reads users' files. */
package org.plumbline.cli.input;
