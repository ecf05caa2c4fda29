/** What the commands pass from input to output. */
package org.plumbline.cli.model;
