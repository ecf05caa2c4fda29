/** The eval command and its operations. */
package org.plumbline.cli.eval;
