package io.github.antproof.bench;

import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One finished process: how long it took, and the most memory that it held, where Linux tells. */
record Child(double seconds, double peakMebibytes, String lastLine) {
    private static final long POLL_MILLIS = 20;

    static Child run(List<String> command, Path folder) {
        Path log = folder.resolve("output.log");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            double peak = Double.NaN;
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = peakOf(process).orElse(peak);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
            String lastLine = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
            if (process.exitValue() != 0) {
                throw new BadInputException(command.get(0) + " ended with status " + process.exitValue()
                        + (lines.isEmpty() ? "" : ": " + lastLine));
            }
            return new Child(seconds, peak, lastLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    private static OptionalDouble peakOf(Process process) {
        try (Stream<String> status = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return OptionalDouble.empty();
        }
    }
}
