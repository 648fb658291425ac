/** Spanwise, a workbench for planning multi-band optical networks. docs/architecture.md is the map of its packages. */
package org.spanwise;
