package io.github.antproof.colony;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.claims.Verdict;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.experiment.CellResult;
import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three algorithms of docs/api.md, compiled from that page. */
class ApiExamplesTest {
    private static URLClassLoader examples;

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString()));
        for (String source : blocks("java")) {
            String name = source.replaceFirst("(?s).*public class (\\w+).*", "$1");
            javac.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, javac.toArray(String[]::new)))
                .isZero();
        examples = new URLClassLoader(new URL[] {folder.toUri().toURL()}, ApiExamplesTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        examples.close();
    }

    private static Supplier<UpdateRule> rule(String name) {
        return () -> {
            try {
                return (UpdateRule)
                        examples.loadClass("example." + name).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(name, e);
            }
        };
    }

    private static Colony colony(Setup setup, String name) {
        Colony colony = new Colony(setup.with(setup.algorithm().with(rule(name))), KernelKind.SCALAR);
        colony.start(1);
        return colony;
    }

    @Test
    void theirExperimentMeetsWhatItExpects() throws IOException {
        Experiment experiment = Experiment.of(
                "runs = 30\niterations = 300\n" + blocks("toml").get(1).replace("class:example.", ""));
        for (String name : List.of("Population", "BestWorst", "Additive")) {
            experiment = experiment.withRule(name, rule(name));
        }
        List<CellResult> cells = experiment.run();
        assertThat(cells).hasSize(4).allSatisfy(cell -> {
            assertThat(cell.applies("equation-3") && cell.applies("theorem-1")).isTrue();
            assertThat(cell.verdicts())
                    .containsEntry("equation-3", Verdict.HOLDS)
                    .containsEntry("theorem-1", Verdict.HOLDS)
                    .allSatisfy((claim, verdict) -> assertThat(verdict == Verdict.VIOLATED && cell.applies(claim))
                            .as(claim)
                            .isFalse());
        });
    }

    @Test
    void aPopulationsTrailsCountItsLastFiveMembers() {
        Setup setup = Plans.setup("problem = 'onemax:6'; algorithm = 'ib'; ants = 1; tau_ratio = 3");
        Colony colony = colony(setup, "Population");
        int[] count = new int[12];
        for (int t = 1; t <= 12; t++) {
            colony.construct(false);
            colony.select();
            colony.update();
            for (int component : t > 7 ? colony.ant(0).sequence() : new int[0]) {
                count[component]++;
            }
        }
        double step = (setup.tauMax() - setup.tauMin()) / 5;
        assertThat(colony.trails().copy())
                .containsExactly(
                        Arrays.stream(count)
                                .mapToDouble(members -> setup.tauMin() + members * step)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void theWorstAntsOwnTrailsEvaporateTwice() {
        Setup setup = Plans.setup("problem = 'onemax:3'; algorithm = 'ib'; ants = 2; tau_0 = 1; initial = '1 1 0'");
        Colony colony = colony(setup, "BestWorst");
        colony.impose(setup.instance().parse("1 0 1"), setup.instance().parse("1 0 0"));
        colony.select();
        colony.update();
        assertThat(colony.trails().copy()).containsExactly(new double[] {0.9, 1.4, 0.81, 1.4, 1.4, 0.9}, within(1e-12));
    }

    @Test
    void theAdditiveWeightUsesTheCellsAlpha() {
        // With alpha near 0 an ant follows η alone, which is 1 on a bit string: the first hits 1111 with chance 1/16.
        CellResult cell = Experiment.of("problem = 'onemax:4'\nalgorithm = 'additive'\nalpha = 1e-9\nants = 1\n"
                        + "initial = 'worst'\nrho = 0.9\niterations = 20\ncheckpoints = [20]\nruns = 4000\nclaims = []")
                .withRule("additive", rule("Additive"))
                .run()
                .get(0);
        // Five standard errors: a false alarm has a chance of 6e-7.
        assertThat(cell.pStar().get(20L)).isCloseTo(1 - StrictMath.pow(15.0 / 16, 20), within(0.036));
    }
}
