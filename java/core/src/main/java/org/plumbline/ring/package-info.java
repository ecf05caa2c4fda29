/** The loops behind {@link org.plumbline.Rings}. */
package org.plumbline.ring;
