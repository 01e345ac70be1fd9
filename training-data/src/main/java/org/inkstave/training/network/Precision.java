package org.inkstave.training.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.engine.PtNDManager;
import ai.djl.pytorch.engine.PtSymbolBlock;
import ai.djl.pytorch.jni.IValueUtils;
import ai.djl.pytorch.jni.JniUtils;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Casts between full precision and bfloat16. DJL has no such cast, so TorchScript does it. */
final class Precision {
  private static final String SCRIPT =
      """
      class Half(Module):
        __parameters__ = []
        __buffers__ = []
        training : bool
        def forward(self: __torch__.Half, x: Tensor) -> Tensor:
          return torch.to(x, 6 if torch.eq(ops.prim.dtype(x), 15) else 15)
      """;

  /** The module and its empty list of constants, as Python pickles. */
  private static final String MODULE = "\200\2c__torch__\nHalf\n)\201}(X\10\0\0\0training\210ub.";

  private static final String CONSTANTS = "\200\2).";

  private Precision() {}

  /** Turns full precision into half, and half into full. */
  static UnaryOperator<NDArray> swap(NDManager manager) {
    Map<String, String> files =
        Map.of(
            "data.pkl", MODULE,
            "constants.pkl", CONSTANTS,
            "code/__torch__.py", SCRIPT,
            "version", "3\n");
    var archive = new ByteArrayOutputStream();
    try {
      try (var zip = new ZipOutputStream(archive)) {
        for (var file : files.entrySet()) {
          zip.putNextEntry(new ZipEntry("half/" + file.getKey()));
          zip.write(file.getValue().getBytes(ISO_8859_1));
        }
      }
      var in = new ByteArrayInputStream(archive.toByteArray());
      PtSymbolBlock module = JniUtils.loadModule((PtNDManager) manager, in, false, false);
      return array -> IValueUtils.forward(module, new NDList(array), true).head();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
