/** Exit statuses, and calls that need no parsing. */
package org.plumbline.cli.terminal;
