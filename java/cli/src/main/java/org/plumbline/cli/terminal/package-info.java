/** The standard streams, progress, failures and exit statuses. */
package org.plumbline.cli.terminal;
