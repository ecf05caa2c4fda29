/** FlatGeobuf. */
package org.plumbline.io.flatgeobuf;
