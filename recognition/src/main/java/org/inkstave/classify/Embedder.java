package org.inkstave.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.inkstave.ink.OpenCv;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.dnn.Dnn;
import org.opencv.dnn.Net;

/** Runs the convolutional network that turns glimpses into features. Safe for many threads. */
public final class Embedder {
  /** OpenCV rebuilds a network whenever its input changes shape, so every batch is this size. */
  private static final int BATCH = 4;

  private final byte[] onnx;
  private final Queue<Runner> idle = new ConcurrentLinkedQueue<>();

  public Embedder(byte[] onnx) {
    OpenCv.load();
    this.onnx = onnx.clone();
  }

  public List<Features> embed(List<Glimpse> glimpses) {
    Runner runner = idle.poll();
    runner = runner == null ? new Runner(onnx) : runner;
    List<Features> features = new ArrayList<>();
    for (int first = 0; first < glimpses.size(); first += BATCH) {
      runner.run(glimpses.subList(first, Math.min(glimpses.size(), first + BATCH)), features);
    }
    idle.add(runner);
    return features;
  }

  /** One copy of the network with its buffers, used by one thread at a time. */
  private static final class Runner {
    private final Net net;
    private final float[] planes = new float[BATCH * Glimpse.PLANE_VALUES];
    private final float[] measures = new float[BATCH * Glimpse.MEASURES];
    private final float[] results = new float[BATCH * Features.DIMENSIONS];
    private final Mat planesIn =
        new Mat(new int[] {BATCH, Glimpse.PLANES, Glimpse.HEIGHT, Glimpse.WIDTH}, CvType.CV_32F);
    private final Mat measuresIn = new Mat(BATCH, Glimpse.MEASURES, CvType.CV_32F);

    Runner(byte[] onnx) {
      MatOfByte file = new MatOfByte(onnx);
      net = Dnn.readNetFromONNX(file);
      file.release();
      // Winograd's convolution pays only on pictures far larger than these.
      net.enableWinograd(false);
    }

    void run(List<Glimpse> batch, List<Features> into) {
      for (int i = 0; i < batch.size(); i++) {
        batch.get(i).copyPlanes(planes, i * Glimpse.PLANE_VALUES);
        batch.get(i).copyMeasures(measures, i * Glimpse.MEASURES);
      }
      planesIn.put(new int[4], planes);
      measuresIn.put(0, 0, measures);
      net.setInput(planesIn, "planes");
      net.setInput(measuresIn, "measures");
      Mat out = net.forward("embedding");
      out.get(0, 0, results);
      out.release();
      for (int i = 0; i < batch.size(); i++) {
        int from = i * Features.DIMENSIONS;
        into.add(Features.of(Arrays.copyOfRange(results, from, from + Features.DIMENSIONS)));
      }
    }
  }
}
