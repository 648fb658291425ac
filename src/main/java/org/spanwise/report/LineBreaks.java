package org.spanwise.report;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.Locale;

/** Where a line of the PDF may end: as Java says, but never inside a number, which it allows after the point of "+0.5". */
final class LineBreaks implements FSTextBreaker {
    private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.US);
    private String text = "";

    @Override
    public void setText(String value) {
        text = value;
        breaks.setText(value);
    }

    @Override
    public int next() {
        int at = breaks.next();
        while (at > 0
                && at < text.length()
                && Character.isDigit(text.charAt(at))
                && ".,+-−".indexOf(text.charAt(at - 1)) >= 0) {
            at = breaks.next();
        }
        return at;
    }
}
