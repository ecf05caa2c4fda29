/** Reference systems, which are named, compared and passed on, and never transformed. */
package org.plumbline.io.system;
