/** The {@code plumbline} command. Its interface is the command line; no class here is an API. */
package org.plumbline.cli;
