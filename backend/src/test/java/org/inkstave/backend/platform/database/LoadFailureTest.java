package org.inkstave.backend.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadFailureTest {
  private static final Path HOME = Path.of("pg");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1073741515 | '' | Visual C++ Redistributable
          134 | dyld: Symbol not found: _pwritev | update it to 12
          1   | initdb: /lib64/libc.so.6: version GLIBC_2.25 not found | glibc
          0   | Cannot run program "pg/bin/initdb": error=2, No such file or directory | not Alpine
          127 | unshare: failed to execute pg/bin/initdb: No such file or directory | not Alpine
          127 | initdb: error while loading shared libraries: libz.so.1: cannot open it | libz.so.1
          0   | Cannot run program "pg/bin/initdb": error=13, Permission denied | run from pg
          0   | Cannot run program "pg/bin/initdb": CreateProcess error=1260, Blocked | run from pg
          """)
  void saysWhatIsMissing(int status, String output, String advice) {
    assertThat(LoadFailure.explain(status, output, HOME).orElseThrow().toString()).contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "initdb: error: could not create directory: Permission denied",
        "unshare: unshare failed: Operation not permitted",
        "Cannot run program \"unshare\": error=2, No such file or directory",
      })
  void leavesOtherFailuresAlone(String output) {
    assertThat(LoadFailure.explain(1, output, HOME)).isEmpty();
  }
}
