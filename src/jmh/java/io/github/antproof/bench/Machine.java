package io.github.antproof.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Says what a measurement was made on. */
final class Machine {
    private static final Path CPU_FACTS = Path.of("/proc/cpuinfo");

    private Machine() {}

    static String describe() throws IOException {
        List<String> facts = Files.isReadable(CPU_FACTS) ? Files.readAllLines(CPU_FACTS) : List.of();
        String java = ", Java " + Runtime.version().feature();
        if (fact(facts, "model name").isEmpty()) {
            return System.getProperty("os.arch") + java;
        }
        String flags = fact(facts, "flags");
        return fact(facts, "model name") + " (family " + fact(facts, "cpu family")
                + (flags.contains("avx512f") ? ", AVX-512)" : flags.contains("avx2") ? ", AVX2)" : ")") + java;
    }

    private static String fact(List<String> facts, String name) {
        return facts.stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.replaceFirst("[^:]*:", "").strip())
                .findFirst()
                .orElse("");
    }
}
