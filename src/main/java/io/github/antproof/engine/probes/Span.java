package io.github.antproof.engine.probes;

import io.github.antproof.engine.StoredForm;
import java.util.OptionalLong;

/**
 * A duration after t*.
 *
 * @param value its length; if it was not over when the run ended, the length that it is known to reach
 * @param lastFailure the last iteration in which it was not yet over, or else the one from which it counts
 */
public record Span(long value, boolean over, long lastFailure) {
    /** The last failing offset of something that held from t′ = 0 on. */
    static final long NEVER_FAILED = -1;

    /** The span that ends with its last failing offset, as the transition does. */
    public static Span through(long base, long lastFailing, long followed) {
        return new Span(Math.max(0, lastFailing), lastFailing < followed, base + Math.max(0, lastFailing));
    }

    /** The span that ends at the first offset after that, as the floor time does. */
    public static Span past(long base, long lastFailing, long followed) {
        return new Span(lastFailing + 1, lastFailing < followed, base + Math.max(0, lastFailing));
    }

    public Span unfinishedIf(boolean open) {
        return new Span(value, over && !open, lastFailure);
    }

    /** Its length, if it was measured to its end. */
    public OptionalLong finished() {
        return over ? OptionalLong.of(value) : OptionalLong.empty();
    }

    static Span read(StoredForm.Reader in) {
        return new Span(in.whole(), in.flag(), in.whole());
    }

    void write(StoredForm.Writer out) {
        out.whole(value).flag(over).whole(lastFailure);
    }
}
