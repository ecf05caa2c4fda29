/** The options that several commands share: how to read, and where to write. */
package org.plumbline.cli.option;
