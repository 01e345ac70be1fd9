package org.inkstave.ink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenCvTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Windows 11 | opencv_java490.dll: Can't find dependent libraries | Media Feature Pack
          Windows 11 | opencv_java490.dll: Access is denied | Access is denied
          Mac OS X | dlopen(libopencv_java490.dylib): Symbol not found | update it to 13
          Linux | /lib64/libm.so.6: version GLIBC_2.29 not found | glibc 2.29
          Linux | libstdc++.so.6: version GLIBCXX_3.4.26 not found | Debian 11
          Linux | libstdc++.so.6: cannot open shared object file | install libstdc++6
          Linux | failed to map segment from shared object | -Djava.io.tmpdir
          """)
  void aFailureToLoadSaysWhatToInstall(String system, String complaint, String advice) {
    assertThat(OpenCv.advice(system, new UnsatisfiedLinkError(complaint)).toString())
        .contains(advice);
  }

  @Test
  void aFailureToUnpackNamesTheFolder() {
    var failure = new ExceptionInInitializerError(new NoSuchFileException("opencv"));
    assertThat(OpenCv.advice("Linux", failure).toString())
        .contains(System.getProperty("java.io.tmpdir"));
  }
}
