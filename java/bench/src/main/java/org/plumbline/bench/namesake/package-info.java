/** Each class on JTS types beside the class of JTS that it replaces, on small and large input. */
package org.plumbline.bench.namesake;
