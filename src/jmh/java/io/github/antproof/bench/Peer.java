package io.github.antproof.bench;

import io.github.antproof.problem.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Another ACO program, and the flags under which it does what {@link Cells#wholeLoop} does. */
enum Peer {
    ACOTSP("ACOTSP", "tsp"),
    ACOQAP("ACOQAP", "qap"),
    FOCUSED_ACO("FocusedACO", "tsp");

    private static final int CANDIDATES = 20;
    private static final int USUAL_BACKUPS = 64;

    final String title;
    private final String kind;

    Peer(String title, String kind) {
        this.title = title;
        this.kind = kind;
    }

    /** What it has to do. */
    record Job(String algorithm, Path file, int size, long iterations) {
        long solutions() {
            return iterations * Cells.ANTS;
        }

        Job lasting(long other) {
            return new Job(algorithm, file, size, other);
        }
    }

    List<String> algorithms() {
        return this == ACOTSP ? List.of("mmas", "acs") : List.of("mmas");
    }

    /** FocusedACO needs more cities than its lists hold. */
    boolean takes(Instance instance) {
        return instance.kind().equals(kind) && (this != FOCUSED_ACO || instance.size() > CANDIDATES + 1);
    }

    /** Whether a line of its output reports a failure that its exit status does not. */
    boolean complains(String line) {
        return this == FOCUSED_ACO && line.startsWith("An error has occurred");
    }

    List<String> command(Path binary, Job job) {
        int neighbours = Math.min(job.size - 1, CANDIDATES);
        String family = "--" + job.algorithm + " -l 0 -m " + Cells.ANTS + " -e 0.1 --restart never -t 0 -r 1 -s "
                + job.solutions();
        String flags = switch (this) {
            case ACOTSP -> family + " -b 2 -g " + neighbours + " -k " + neighbours + " -i";
            case ACOQAP -> family + " -i";
            // Its rho is the share that is kept.
            case FOCUSED_ACO ->
                "--alg mmas --local-search 0 --threads 1 --beta 2 --rho 0.9 --p-best 0.05 --seed 1"
                        + " --gbest-as-source-prob 0.04 --picture=false --results-dir . --ants " + Cells.ANTS
                        + " --iterations " + job.iterations + " --cand-list-size " + neighbours
                        + " --backup-list-size " + Math.min(USUAL_BACKUPS, job.size - 1 - neighbours)
                        + " --problem";
        };
        return Stream.of(
                        List.of(binary.toAbsolutePath().toString()),
                        List.of(flags.split(" ", -1)),
                        List.of(job.file.toAbsolutePath().toString()))
                .flatMap(List::stream)
                .toList();
    }
}
