/** Fiber maps: KML, KMZ, GeoJSON and the Open Fibre Data Standard as points and lines, and those as a network. */
package org.spanwise.io.maps;
