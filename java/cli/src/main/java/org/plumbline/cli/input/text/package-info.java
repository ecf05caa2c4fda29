/** What every reader starts from: bytes, lines, words and numbers. */
package org.plumbline.cli.input.text;
