/**
 * Files in and out: the project file, the presets, and the doors through which networks and demands are imported and
 * exported. Nothing here knows of results.
 */
package org.spanwise.io;
