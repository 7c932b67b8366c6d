package io.github.antproof.problem.common;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Hashes an instance's content. Runs are seeded from the result, so the encoding must never change. */
public final class Fingerprint {
    private final MessageDigest digest = Hashes.digest();
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    public Fingerprint add(long value) {
        digest.update(word.putLong(0, value).array());
        return this;
    }

    public Fingerprint add(long[] values) {
        add(values.length);
        for (long value : values) {
            add(value);
        }
        return this;
    }

    public Fingerprint add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add(bytes.length);
        digest.update(bytes);
        return this;
    }

    public Fingerprint addReal(double value) {
        // Adding zero turns -0.0 into 0.0.
        return add(Double.doubleToLongBits(value + 0.0));
    }

    String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
