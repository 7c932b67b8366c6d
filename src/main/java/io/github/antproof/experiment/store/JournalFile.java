package io.github.antproof.experiment.store;

import io.github.antproof.problem.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * An append-only file of checksummed records. A record is a marker, the length of its body, the body's CRC-32C, and
 * the body. Whatever does not check out is passed over, so a torn or damaged record costs that record alone.
 */
final class JournalFile implements Closeable {
    static final int FORMAT_VERSION = 2;

    private static final String NAME = "antproof journal ";
    private static final byte[] HEADER = (NAME + FORMAT_VERSION + "\n").getBytes(StandardCharsets.US_ASCII);

    /** Format 2 only adds a kind of payload, so such a file is read as it is. */
    private static final byte[] FIRST_HEADER = (NAME + "1\n").getBytes(StandardCharsets.US_ASCII);

    private static final int MARKER = 0xA27B10C5;
    private static final int FRAME = 3 * Integer.BYTES;
    private static final int SHORTEST_BODY = Block.KEY_BYTES + Long.BYTES + Integer.BYTES;
    private static final int LONGEST_BODY = 1 << 27;
    private static final int SEARCH_WINDOW = 1 << 16;
    private static final long NANOS_BETWEEN_SYNCS = 2_000_000_000L;

    private final Path path;
    private final FileChannel channel;
    private final boolean writable;
    private long end = HEADER.length;
    private boolean firstFormat;
    private long lastSync = System.nanoTime();

    JournalFile(Path path, boolean writable) throws IOException {
        this.path = path;
        this.writable = writable;
        channel = writable
                ? FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE)
                : FileChannel.open(path, StandardOpenOption.READ);
    }

    /** Passes on each sound block with its position, and returns how many bytes between them were damaged. */
    long scan(BiConsumer<Block, Long> found) throws IOException {
        checkHeader();
        long damaged = 0;
        long size = channel.size();
        for (long position = end; position + FRAME <= size; ) {
            ByteBuffer body = bodyAt(position);
            if (body == null) {
                position = nextMarker(position + 1);
                continue;
            }
            damaged += position - end;
            end = position + FRAME + body.remaining();
            found.accept(Block.read(body), position);
            position = end;
        }
        if (writable) {
            channel.truncate(end);
        }
        return damaged;
    }

    /** Where a record may start, from here on; a place too near the end for one, if there is none. */
    private long nextMarker(long from) throws IOException {
        for (long position = from; ; ) {
            ByteBuffer window = read(position, SEARCH_WINDOW);
            for (int at = 0; at + Integer.BYTES <= window.limit(); at++, position++) {
                if (window.getInt(at) == MARKER) {
                    return position;
                }
            }
            if (window.limit() < SEARCH_WINDOW) {
                return position;
            }
        }
    }

    private void checkHeader() throws IOException {
        byte[] start = read(0, (int) Math.min(HEADER.length, channel.size())).array();
        firstFormat = Arrays.equals(start, 0, start.length, FIRST_HEADER, 0, start.length);
        if (!firstFormat && !Arrays.equals(start, 0, start.length, HEADER, 0, start.length)) {
            throw new BadInputException(path
                    + (new String(start, StandardCharsets.US_ASCII).startsWith(NAME)
                            ? ": its format is newer than this antproof reads; upgrade, or choose another --out"
                            : ": this file is no antproof journal; move it, or choose another --out"));
        }
        if (writable && start.length < HEADER.length) {
            write(0, ByteBuffer.wrap(HEADER));
        }
    }

    Block blockAt(long position, String key) throws IOException {
        ByteBuffer body = bodyAt(position);
        Block block = body == null ? null : Block.read(body);
        if (block == null || !block.key().equals(key)) {
            throw new IOException(path + " changed while it was in use");
        }
        return block;
    }

    private @Nullable ByteBuffer bodyAt(long position) throws IOException {
        ByteBuffer frame = read(position, FRAME);
        int length = frame.limit() < FRAME ? 0 : frame.getInt(Integer.BYTES);
        if (length < SHORTEST_BODY || length > LONGEST_BODY || frame.getInt(0) != MARKER) {
            return null;
        }
        ByteBuffer body = read(position + FRAME, length);
        return body.remaining() == length && checksum(body.duplicate()) == frame.getInt(2 * Integer.BYTES)
                ? body
                : null;
    }

    /** Returns the record's position. */
    long append(Block block) throws IOException {
        if (firstFormat) {
            // From here on, a release that knows only format 1 must refuse the file.
            write(0, ByteBuffer.wrap(HEADER));
            channel.force(false);
            firstFormat = false;
        }
        byte[] body = block.toBytes();
        long position = end;
        write(
                position,
                ByteBuffer.allocate(FRAME + body.length)
                        .putInt(MARKER)
                        .putInt(body.length)
                        .putInt(checksum(ByteBuffer.wrap(body)))
                        .put(body)
                        .flip());
        end += FRAME + body.length;
        // A killed process loses nothing that it wrote; this bounds what a power cut loses.
        if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
            channel.force(false);
            lastSync = System.nanoTime();
        }
        return position;
    }

    private static int checksum(ByteBuffer body) {
        CRC32C crc = new CRC32C();
        crc.update(body);
        return (int) crc.getValue();
    }

    private ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        for (int got = 0; got >= 0 && buffer.hasRemaining(); ) {
            got = channel.read(buffer, position + buffer.position());
        }
        return buffer.flip();
    }

    private void write(long position, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (writable) {
                channel.force(false);
            }
        }
    }
}
