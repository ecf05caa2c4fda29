/** The runner behind {@code make conformance}. */
package org.plumbline.conformance;
