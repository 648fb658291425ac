package org.spanwise.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.spanwise.model.Limits;

/** What a file held at some time, to tell later whether someone else has written it. Its date cannot: copies and clocks disturb that. */
record Fingerprint(String sha256) {
    /** Of a file that is gone or cannot be read. */
    static final Fingerprint NONE = new Fingerprint("");

    static Fingerprint of(byte[] bytes) {
        try {
            return new Fingerprint(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static Fingerprint of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(Limits.FILE_BYTES));
        } catch (IOException e) {
            return NONE;
        }
    }
}
