package io.github.antproof.experiment.store;

import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Finished work as a journal stores it: consecutive runs of one cell, or with {@code first} 0 its exact curve. */
public final class Block implements Serializable {
    static final int KEY_BYTES = PlannedCell.KEY_BYTES;

    private static final long serialVersionUID = 1L;

    private final String key;
    private final long first;
    private final int count;
    private final byte[] payload;
    private final long nanos;

    public Block(String key, long first, int count, byte[] payload, long nanos) {
        this.key = key;
        this.first = first;
        this.count = count;
        this.payload = payload;
        this.nanos = nanos;
    }

    public static Block of(String key, ExactCurve curve, long nanos) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * Long.BYTES * curve.points().size());
        for (ExactCurve.Point point : curve.points()) {
            bytes.putLong(point.t())
                    .putDouble(point.value())
                    .putDouble(point.lower())
                    .putDouble(point.upper());
        }
        return new Block(key, 0, 1, bytes.array(), nanos);
    }

    static Block read(ByteBuffer body) {
        byte[] key = new byte[KEY_BYTES];
        body.get(key);
        long first = body.getLong();
        int count = body.getInt();
        byte[] payload = new byte[body.remaining()];
        body.get(payload);
        return new Block(HexFormat.of().formatHex(key), first, count, payload, 0);
    }

    byte[] toBytes() {
        return ByteBuffer.allocate(KEY_BYTES + Long.BYTES + Integer.BYTES + payload.length)
                .put(HexFormat.of().parseHex(key))
                .putLong(first)
                .putInt(count)
                .put(payload)
                .array();
    }

    public String key() {
        return key;
    }

    long first() {
        return first;
    }

    public int count() {
        return count;
    }

    /** How long it took to make. This is not stored, and is 0 once read back. */
    public long nanos() {
        return nanos;
    }

    public boolean isCurve() {
        return first == 0;
    }

    ExactCurve curve() {
        List<ExactCurve.Point> points = new ArrayList<>();
        for (ByteBuffer bytes = ByteBuffer.wrap(payload); bytes.hasRemaining(); ) {
            points.add(new ExactCurve.Point(bytes.getLong(), bytes.getDouble(), bytes.getDouble(), bytes.getDouble()));
        }
        return new ExactCurve(points);
    }

    RunCodec.Reader runs() {
        return new RunCodec.Reader(payload);
    }
}
