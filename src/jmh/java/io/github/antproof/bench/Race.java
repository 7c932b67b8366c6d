package io.github.antproof.bench;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tech.tablesaw.api.Table;

/** Times each peer and antproof's whole loop in turn, on one core each and on the same instances. */
record Race(Map<Peer, Path> binaries, Path scratch, int rounds) {
    /** About a second of ACOTSP: its time for a tour grows a little slower than the square of the cities. */
    private static final double SOLUTIONS_AT_SIZE_ONE = 6e7;

    private static final double GROWTH = 1.7;

    Table run(List<Path> files) {
        Rows rows = new Rows(
                "algorithm", "instance", "cities", "tours", "acotsp_ns", "antproof_ns", "ratio", "peer", "peer_ns");
        for (Peer peer : binaries.keySet()) {
            for (String algorithm : peer.algorithms()) {
                for (Path file : files) {
                    Instance instance = Cells.read(file);
                    if (peer.takes(instance)) {
                        double solutions = SOLUTIONS_AT_SIZE_ONE / StrictMath.pow(instance.size(), GROWTH);
                        long iterations = (long) Math.max(10, solutions / Cells.ANTS);
                        add(rows, peer, new Peer.Job(algorithm, file, instance.size(), iterations));
                    }
                }
            }
        }
        return rows.table();
    }

    private void add(Rows rows, Peer peer, Peer.Job job) {
        System.err.println(
                "  " + peer.title + ", " + job.algorithm() + ", " + job.file().getFileName());
        String ours = Cells.wholeLoop(job.file(), job.algorithm(), job.iterations()) + "claims = []";
        Cells.warmUp(ours);
        // Start-up counts for neither: ours is a warm JVM, and theirs is timed on one iteration and taken off.
        Paired paired = Paired.of(
                rounds,
                round -> seconds(peer, job.lasting(job.iterations() + 1)) - seconds(peer, job.lasting(1)),
                round -> Cells.secondsPerRun(ours, round + 1L));
        double theirs = 1e9 * paired.first() / job.solutions();
        rows.add(
                job.algorithm(),
                String.valueOf(job.file().getFileName()),
                job.size(),
                job.solutions(),
                peer == Peer.ACOTSP ? theirs : Double.NaN,
                1e9 * paired.second() / job.solutions(),
                paired.ratio(),
                peer.title,
                theirs);
    }

    private double seconds(Peer peer, Peer.Job job) {
        Child child = Child.run(peer.command(Objects.requireNonNull(binaries.get(peer)), job), scratch);
        if (peer.complains(child.lastLine())) {
            throw new BadInputException(peer.title + " failed on " + job.file() + ": " + child.lastLine());
        }
        return child.seconds();
    }
}
