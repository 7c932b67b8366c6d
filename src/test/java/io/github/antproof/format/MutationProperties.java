package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** A damaged file gives a usable result or one line with its place, and nothing else. */
@Tag("slow")
class MutationProperties {
    private static final String REFUSAL = "in(\\.csv)?:\\d+: [^\\n]+";
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "/",
            ",",
            ";",
            "\t",
            "\"",
            "-",
            ".",
            "#",
            ":",
            "0",
            "1",
            "-1",
            "x",
            "NaN",
            "1e999",
            "1e-320",
            "2000000000",
            "99999999999999999999",
            "0.1234567890123456789",
            "EOF",
            "c",
            "\0",
            "é",
            "\uFEFF");

    private static byte[] mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            int from = random.nextInt(text.length() + 1);
            int until = Math.min(text.length(), from + random.nextInt(random.nextInt(4) == 0 ? 40 : 3));
            String cut = text.substring(from, until);
            text.replace(from, until, random.nextInt(5) == 0 ? cut + cut : PIECES.get(random.nextInt(PIECES.size())));
        }
        byte[] bytes = Samples.bytes(text.toString());
        if (bytes.length > 0 && random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
    }

    @Property(tries = 8000, seed = "10")
    void problems(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> samples = new ArrayList<>(Samples.ALL);
        samples.addAll(List.of("0,1,2,3/1,0,4,5/2,4,0,6/3,5,6,0", "n,1,2,3/1/2,5/3,6,7", "1,0,0/2,5,5/3,0,7/4,1,1"));
        byte[] content = mutate(samples.get(random.nextInt(samples.size())), random);
        Instance instance;
        try {
            instance = ProblemFiles.read(random.nextBoolean() ? "in" : "in.csv", content, warning -> {});
        } catch (BadInputException e) {
            assertThat(e.getMessage()).matches(REFUSAL);
            return;
        }
        Solution best = instance.optimum().orElseThrow().solutions().get(0);
        assertThat(best.cost())
                .isFinite()
                .isLessThanOrEqualTo(instance.worst().orElseThrow().cost());
        assertThat(instance.parse(instance.format(best.sequence(), best.sequence().length))
                        .cost())
                .isEqualTo(best.cost());
    }

    @Property(tries = 2000, seed = "11")
    void solutions(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = Samples.read(Samples.ALL.get(random.nextInt(5)));
        List<String> samples =
                List.of("TYPE: TOUR/DIMENSION: 3/TOUR_SECTION/1/3/2/-1/EOF", "3 72/2 3 1", "1 1 0", "1 2 4", "1 2 4 3");
        byte[] content = mutate(samples.get(random.nextInt(samples.size())), random);
        try {
            Solution solution = SolutionFiles.read(instance, "in", content, warning -> {});
            assertThat(instance.isSolution(solution.sequence(), solution.sequence().length))
                    .isTrue();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).matches(REFUSAL);
        }
    }

    @Property(tries = 300, seed = "12")
    void aFileThatLostALineOfDataIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(List.of(Samples.ALL
                .get(random.nextInt(5))
                .replace("/EOF", "")
                .replace("/ /", "/")
                .split("/")));
        lines.remove(lines.size() - 1 - random.nextInt(3));
        assertThatThrownBy(() -> Samples.read(String.join("/", lines))).hasMessageContaining("too few");
    }
}
