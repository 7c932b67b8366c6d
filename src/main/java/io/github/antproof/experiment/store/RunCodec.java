package io.github.antproof.experiment.store;

import io.github.antproof.engine.RunRecord;
import java.util.Arrays;

/**
 * Run records as bytes. Each is a mask of the words that differ from the record before, and then the XOR of each such
 * word with its predecessor, all in groups of seven bits. Most words repeat, so a record takes some twenty bytes.
 */
public final class RunCodec {
    private static final int GROUP = 0x7f;
    private static final int MORE = 0x80;
    private static final int LONGEST_RECORD = 10 * (RunRecord.WORDS + 1);

    private RunCodec() {}

    public static final class Writer {
        private byte[] bytes = new byte[4 * LONGEST_RECORD];
        private int size;
        private long[] previous = new long[RunRecord.WORDS];

        public void add(RunRecord record) {
            if (size + LONGEST_RECORD > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            }
            long[] words = record.toWords();
            long mask = 0;
            for (int word = 0; word < words.length; word++) {
                mask |= words[word] == previous[word] ? 0 : 1L << word;
            }
            put(mask);
            for (; mask != 0; mask &= mask - 1) {
                int word = Long.numberOfTrailingZeros(mask);
                put(words[word] ^ previous[word]);
            }
            previous = words;
        }

        private void put(long value) {
            long rest = value;
            for (; (rest & ~GROUP) != 0; rest >>>= 7) {
                bytes[size++] = (byte) (rest | MORE);
            }
            bytes[size++] = (byte) rest;
        }

        public byte[] toBytes() {
            return Arrays.copyOf(bytes, size);
        }
    }

    static final class Reader {
        private final byte[] bytes;
        private final long[] words = new long[RunRecord.WORDS];
        private int position;

        Reader(byte[] bytes) {
            this.bytes = bytes;
        }

        RunRecord next() {
            for (long mask = take(); mask != 0; mask &= mask - 1) {
                words[Long.numberOfTrailingZeros(mask)] ^= take();
            }
            return RunRecord.fromWords(words);
        }

        private long take() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                byte group = bytes[position++];
                value |= (long) (group & GROUP) << shift;
                if ((group & MORE) == 0) {
                    return value;
                }
            }
        }
    }
}
