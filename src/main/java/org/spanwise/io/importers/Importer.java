package org.spanwise.io.importers;

import org.spanwise.io.Format;

/** Reads one format. */
interface Importer {
    Format format();

    /** Whether the content looks like this format, however damaged. */
    boolean accepts(Source source);

    void read(Source source, Draft draft);
}
