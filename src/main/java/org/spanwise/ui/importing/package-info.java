/** The preview of an import: what the file would give, and the choices that change how it is read. */
package org.spanwise.ui.importing;
