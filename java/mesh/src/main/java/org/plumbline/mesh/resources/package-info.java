/** The heap and the threads that a call may use. */
package org.plumbline.mesh.resources;
