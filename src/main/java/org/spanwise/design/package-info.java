/** From a demand list to routes, modes, frequencies, regenerators and a bill of materials. docs/design.md has the method. */
package org.spanwise.design;
