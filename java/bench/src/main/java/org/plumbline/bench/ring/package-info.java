/** Point location and the orientation of rings. */
package org.plumbline.bench.ring;
