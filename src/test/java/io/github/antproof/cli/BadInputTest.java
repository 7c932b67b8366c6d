package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    private void assertRefused(Cli command, String message) {
        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).hasLineCount(1).contains(message);
        assertThat(command.out()).isEmpty();
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** The keys follow {@code [[study]]} on line 1, one to a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            problem = "trap:3"; rho = 1                         | e.toml:3: rho must be a number of at least 1e-15 and below 1, not 1
            problem = "trap:3"; rho = [0.1, 0]                  | e.toml:3: rho must be
            problem = "trap:3"; rho = nan                       | e.toml:3: rho must be
            problem = "trap:3"; rho = "1.1"                     | e.toml:3: rho must be
            problem = "trap:3"; rho = []                        | e.toml:3: rho is an empty list
            problem = "trap:3"; rho = 0,1                       | e.toml:3: not valid TOML
            problem = "trap:3"; tau_min = 0.5; tau_0 = 0.1      | e.toml:4: tau_0 = 0.1 is below tau_min = 0.5
            problem = "trap:3"; tau_min = 0.5; tau_ratio = 4    | e.toml:4: tau_min and tau_ratio both set the floor
            problem = "trap:3"; tau_ratio = 1e308               | e.toml:3: tau_ratio puts tau_min below
            problem = "trap:3"; iteratoins = 5                  | e.toml:3: unknown key `iteratoins`; did you mean `iterations`?
            problem = "trap:3"; ants = 2.5                      | e.toml:3: ants must be a whole number
            problem = "trap:3"; algorithm = "mmsa"              | e.toml:3: unknown algorithm `mmsa`; did you mean `mmas`?
            problem = "trap:3"; algorithm = "org.example.Rule"  | e.toml:3: class org.example.Rule is not on the class path
            problem = "trap:3"; q0 = 0.5                        | e.toml:3: q0 has no effect here: it belongs to acs
            problem = "trap:3"; algorithm = "acs"; q0 = 1       | e.toml:4: q0 must be a number at least 0 and below 1
            problem = "trap:3"; algorithm = "acs"; tau_min = 1  | e.toml:4: tau_min has no effect here
            problem = "trap:3"; claims = ["theorem1"]           | e.toml:3: unknown claim `theorem1`; did you mean `theorem-1`?
            problem = "trap:3"; expect = { theorem-1 = "true" } | e.toml:3: the verdict expected of theorem-1 must be
            problem = "trap:3"; checkpoints = [5000]            | e.toml:3: checkpoint 5000 lies beyond iterations = 1000
            problem = "trap:3"; initial = "0 1"                 | e.toml:3: initial must be
            problem = "trap:3"; optimum = 2                     | e.toml:3: optimum = 2 is wrong: the exact optimum of trap:3 is 1
            problem = "trpa:3"                                  | e.toml:2: unknown built-in problem `trpa`; did you mean `trap`?
            problem = "absent.tsp"                              | absent.tsp
            problem = "cut.tsp"                                 | e.toml:2: cut.tsp:
            problem = "cut.gr"                                  | no path
            problem = "tsp:40:1"                                | e.toml:2: tsp:40:1 is too large to solve exactly; give its known value with the key `optimum`
            problem = "trap:3"; algorithm = mmas | a word needs double quotes
            problem = "trap:3"; rho = 0,5 | decimals take a point
            problem = "trap:3"; exact = True | true and false are in lower case
            problem = “trap:3” | straight quotes
            problem = "a\\x.tsp" | backslashes in single quotes
            problem = "a\\burma.tsp" | backslashes in single quotes
            problem = "trap:3"; [[studies]] | did you mean `study`?
            runs = 5                                            | e.toml:1: no `problem` is given
            """)
    void aBadExperimentIsRefusedInOneLineBeforeAnythingIsWritten(String keys, String message) throws IOException {
        Files.writeString(
                folder.resolve("cut.tsp"),
                Files.readString(Plans.REFERENCE.resolve("five.tsp")).substring(0, 160));
        Files.writeString(folder.resolve("cut.gr"), "p sp 3 1\na 1 2 1\n");
        Path file = Files.writeString(folder.resolve("e.toml"), "[[study]]\n" + keys.replace("; ", "\n"));
        assertRefused(Cli.run("run", file, "--out", folder.resolve("out")), message);
    }

    @Test
    void aSweepPastTheLimitIsRefusedWithoutBeingExpanded() throws IOException {
        String many = LongStream.rangeClosed(1, 1000).boxed().toList().toString();
        Path file = Files.writeString(
                folder.resolve("e.toml"),
                "problem = 'trap:3'\nseed = " + many + "\nants = " + many + "\nruns = " + many);
        assertRefused(Cli.run("run", file, "--out", folder.resolve("out")), "1000000000 cells, and the limit is 10000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run absent.toml                 | absent.toml
            run trap:3 --threads 0          | --threads must be
            run trap:3 --runs many          | command line: runs must be a whole number
            run trap:3 --engine fast        | command line: engine must be one of
            run trap:3 --thread 2           | did you mean --threads?
            run trap:3 --dryrun             | unknown flag --dryrun; did you mean --dry-run?
            run trap:3 -threads 2           | did you mean --threads?
            run trap:3 --rusn=2             | unknown flag --rusn; did you mean --runs?
            run trap:3 --rho 0.1            | did you mean --set rho=VALUE?
            run trap:3 --tau-min 0          | did you mean --set tau_min=VALUE?
            run trap:3 rho=0.1              | did you mean --set rho=0.1?
            run trap:3 --seeds 4            | unknown flag --seeds; see antproof run --help
            run trap:3 --json               | unknown flag --json; see antproof run --help
            run trap:3 --format pionts      | format must be one of
            run trap:3 paper                | give one experiment, or several problems
            report here there               | unexpected argument `there`; see antproof report --help
            bounds --compnents 4 --length 4 --rho 0.1 --tau-ratio 4 | did you mean --components?
            rnu trap:3                      | unknown command `rnu`; did you mean run?
            repeat trap:3                   | unknown command `repeat`; see antproof --help
            trap:3                          | did you mean antproof run trap:3?
            help kyes                       | did you mean keys?
            help evaporation                | did you mean rho?
            inspcet trap:3                  | did you mean inspect?
            replay absent --cell 1 --run 1  | absent: no such folder
            bounds --components 4 --length 4 --rho 2 --tau-ratio 4 | --rho must be above 0 and below 1
            """)
    void aBadCommandIsRefusedInOneLine(String words, String message) {
        assertRefused(Cli.run((Object[]) words.split(" ")), message);
    }

    @Test
    void aRunThatBeatsTheStatedOptimumIsAnErrorAndWritesNoTable() {
        Cli run = Cli.run("run", "tsp:30:1", "--set", "optimum=1000000", "--out", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("beats the stated optimum 1000000");
        assertThat(folder.resolve("claims.csv")).doesNotExist();
    }
}
