package io.github.antproof.experiment.store;

import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.StoredForm;
import io.github.antproof.engine.probes.Probes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Run records as bytes, in groups of seven bits. A payload names its probes, and each record then has a section for t*
 * and the best cost, and one for each probe. A section is its number of words, a mask of those that differ from the
 * record before, and the XOR of each such word with its predecessor. Most words repeat, so a record takes some forty
 * bytes.
 */
public final class RunCodec {
    /** A payload of format 1 begins with a mask of 24 bits, so never with this. */
    private static final long NAMES_FOLLOW = 1L << 24;

    private static final long CENSORED = -1;
    private static final int GROUP = 0x7f;
    private static final int MORE = 0x80;

    private RunCodec() {}

    /** Collects the records of one block. */
    public static final class Writer {
        private final List<ProbeKind> probes;
        private final StoredForm.Writer form = new StoredForm.Writer();
        private final long[][] previous;
        private byte[] bytes = new byte[1024];
        private int size;

        public Writer(List<ProbeKind> probes) {
            this.probes = probes;
            previous = new long[1 + probes.size()][0];
            put(NAMES_FOLLOW);
            put(probes.size());
            for (ProbeKind probe : probes) {
                put(probe.name().length());
                probe.name().chars().forEach(this::put);
            }
        }

        public void add(RunRecord record) {
            putSection(
                    0,
                    form.whole(record.tStar().orElse(CENSORED))
                            .real(record.best())
                            .take());
            for (int probe = 0; probe < probes.size(); probe++) {
                record.reading(probes.get(probe).reading()).ifPresent(reading -> reading.write(form));
                putSection(1 + probe, form.take());
            }
        }

        private void putSection(int section, long[] words) {
            put(words.length);
            if (words.length == 0) {
                return;
            }
            long[] before = Arrays.copyOf(previous[section], words.length);
            for (int first = 0; first < words.length; first += Long.SIZE) {
                long mask = 0;
                for (int word = first; word < Math.min(words.length, first + Long.SIZE); word++) {
                    mask |= words[word] == before[word] ? 0 : 1L << (word - first);
                }
                put(mask);
                for (; mask != 0; mask &= mask - 1) {
                    int word = first + Long.numberOfTrailingZeros(mask);
                    put(words[word] ^ before[word]);
                }
            }
            previous[section] = words;
        }

        private void put(long value) {
            if (size + Long.SIZE > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            }
            long rest = value;
            for (; (rest & ~GROUP) != 0; rest >>>= 7) {
                bytes[size++] = (byte) (rest | MORE);
            }
            bytes[size++] = (byte) rest;
        }

        public int size() {
            return size;
        }

        public byte[] toBytes() {
            return Arrays.copyOf(bytes, size);
        }
    }

    /** Reads a payload of either format. */
    static final class Reader {
        private final byte[] bytes;
        private final Optional<List<String>> names;
        private final List<Optional<ProbeKind>> probes;
        private final long[][] previous;
        private int position;

        Reader(byte[] bytes) {
            this.bytes = bytes;
            names = take() == NAMES_FOLLOW ? Optional.of(takeNames()) : Optional.empty();
            position = names.isEmpty() ? 0 : position;
            probes = names.orElse(List.of()).stream().map(Probes::named).toList();
            previous = new long[1 + probes.size()][0];
        }

        private List<String> takeNames() {
            List<String> taken = new ArrayList<>();
            for (long left = take(); left > 0; left--) {
                StringBuilder name = new StringBuilder();
                for (long length = take(); length > 0; length--) {
                    name.append((char) take());
                }
                taken.add(name.toString());
            }
            return List.copyOf(taken);
        }

        /** The probes that the payload names; empty for format 1. */
        Optional<List<String>> probes() {
            return names;
        }

        RunRecord next(Format1Record format1) {
            if (names.isEmpty()) {
                return format1.read(takeSection(0, Format1Record.WORDS));
            }
            StoredForm.Reader search = new StoredForm.Reader(takeSection(0, (int) take()));
            long tStar = search.whole();
            List<Reading> readings = new ArrayList<>(probes.size());
            for (int probe = 0; probe < probes.size(); probe++) {
                int length = (int) take();
                if (length > 0) {
                    StoredForm.Reader words = new StoredForm.Reader(takeSection(1 + probe, length));
                    probes.get(probe).ifPresent(kind -> readings.add(kind.read().apply(words)));
                }
            }
            return new RunRecord(
                    tStar == CENSORED ? OptionalLong.empty() : OptionalLong.of(tStar),
                    search.real(),
                    names.get(),
                    readings);
        }

        private long[] takeSection(int section, int length) {
            long[] words = Arrays.copyOf(previous[section], length);
            for (int first = 0; first < length; first += Long.SIZE) {
                for (long mask = take(); mask != 0; mask &= mask - 1) {
                    words[first + Long.numberOfTrailingZeros(mask)] ^= take();
                }
            }
            previous[section] = words;
            return words;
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
