/** The array loops of the batch predicates. Their arithmetic is in the batch filters. */
package org.plumbline.batch;
