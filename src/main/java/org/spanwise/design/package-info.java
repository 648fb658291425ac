/** From a demand list to routes, modes, frequencies, regenerators and a bill of materials. docs/architecture.md outlines the search. */
package org.spanwise.design;
