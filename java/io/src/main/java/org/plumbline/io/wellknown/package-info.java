/** Well-known text and binary. */
package org.plumbline.io.wellknown;
