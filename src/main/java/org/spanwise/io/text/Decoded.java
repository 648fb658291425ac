package org.spanwise.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.spanwise.model.InputException;

/** Turns a file's bytes into text. */
public final class Decoded {
    private Decoded() {}

    /** UTF-8, or UTF-16 with a byte-order mark. Anything else is refused. */
    public static String unicode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
        Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String read = text.flip().toString();
        if (failed) {
            throw new InputException("Line "
                    + (read.chars().filter(c -> c == '\n').count() + 1) + ": This is not " + charset.name() + " text.");
        }
        return read.startsWith("\uFEFF") ? read.substring(1) : read;
    }
}
