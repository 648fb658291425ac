/** Equipment in files: the catalog and the amplifiers as built as tables, and GNPy's equipment file, read and written. */
package org.spanwise.io.equipment;
