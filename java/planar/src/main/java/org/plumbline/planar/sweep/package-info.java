/** One sweep over a graph, which finds its crossings, or its faces if it has none. */
package org.plumbline.planar.sweep;
