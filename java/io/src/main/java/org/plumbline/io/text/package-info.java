/** What every format starts from: files, bytes, lines, words and numbers. */
package org.plumbline.io.text;
