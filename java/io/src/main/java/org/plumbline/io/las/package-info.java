/** LAS and LAZ point clouds. */
package org.plumbline.io.las;
