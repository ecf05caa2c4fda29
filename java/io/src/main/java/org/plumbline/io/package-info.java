/**
 * Tells formats apart. Each family of them has a package below. Only the command uses this module.
 */
package org.plumbline.io;
