package io.github.antproof.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalLocksTest {
    private static final List<String> MOUNTS = List.of(
            "/dev/sda1 / ext4 rw,relatime 0 0",
            "server:/a /home nfs rw,vers=3,nolock,local_lock=all 0 0",
            "server:/b /home/safe nfs4 rw,local_lock=none 0 0",
            "systemd-1 /my\\040data autofs rw 0 0",
            "server:/c /my\\040data nfs4 rw,local_lock=posix 0 0",
            "server:/d /flock nfs rw,local_lock=flock 0 0");

    @ParameterizedTest
    @CsvSource({"/home/ann, nolock", "/my data, local_lock=posix", "/home/safe/x,", "/homer,", "/flock/x,"})
    void theDeepestMountDecides(String folder, String option) {
        assertThat(LocalLocks.optionOf(folder, MOUNTS).orElse(null)).isEqualTo(option);
    }
}
