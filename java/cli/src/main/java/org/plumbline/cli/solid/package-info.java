/** What the commands do with the surface of a solid. */
package org.plumbline.cli.solid;
