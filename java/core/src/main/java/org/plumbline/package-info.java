/** Exact geometric predicates and constructions. Every class is safe to use from many threads. */
package org.plumbline;
