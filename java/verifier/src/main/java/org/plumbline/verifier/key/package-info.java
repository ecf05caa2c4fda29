/** Runs KeY on the JML contracts of the core. docs/jml.md says what is proved and assumed. */
package org.plumbline.verifier.key;
