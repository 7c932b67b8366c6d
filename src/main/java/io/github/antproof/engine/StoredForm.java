package io.github.antproof.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A reading as a journal holds it: any number of 64-bit words, read back in the order written. */
public final class StoredForm {
    private StoredForm() {}

    /** Collects the words of one reading. */
    public static final class Writer {
        private long[] words = new long[16];
        private int size;

        public Writer whole(long value) {
            if (size == words.length) {
                words = Arrays.copyOf(words, 2 * size);
            }
            words[size++] = value;
            return this;
        }

        public Writer real(double value) {
            return whole(Double.doubleToLongBits(value));
        }

        public Writer flag(boolean value) {
            return whole(value ? 1 : 0);
        }

        public Writer sighting(Sighting value) {
            return real(value.value()).whole(value.t());
        }

        public <T> Writer optional(Optional<T> value, BiConsumer<Writer, T> form) {
            flag(value.isPresent());
            value.ifPresent(present -> form.accept(this, present));
            return this;
        }

        /** Returns the words, and begins anew. */
        public long[] take() {
            long[] taken = Arrays.copyOf(words, size);
            size = 0;
            return taken;
        }
    }

    /** Hands out the words of one reading. */
    public static final class Reader {
        private final long[] words;
        private int next;

        public Reader(long[] words) {
            this.words = words;
        }

        public boolean hasMore() {
            return next < words.length;
        }

        public long whole() {
            return words[next++];
        }

        public double real() {
            return Double.longBitsToDouble(whole());
        }

        public boolean flag() {
            return whole() != 0;
        }

        public Sighting sighting() {
            return new Sighting(real(), whole());
        }

        public <T> Optional<T> optional(Function<Reader, T> form) {
            return flag() ? Optional.of(form.apply(this)) : Optional.empty();
        }
    }
}
