/** The one model of a layer, which every format of features reads and writes. */
package org.plumbline.io.layer;
