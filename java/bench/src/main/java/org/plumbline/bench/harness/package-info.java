/** Times contenders, checks their answers and writes tables. */
package org.plumbline.bench.harness;
