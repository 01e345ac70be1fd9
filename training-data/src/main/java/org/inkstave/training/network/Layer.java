package org.inkstave.training.network;

import java.util.Arrays;
import java.util.List;

/** One step of a {@link Network}. Each method adds a step that follows it. */
public final class Layer {
  private final Network network;
  final String name;
  final Operation operation;
  final int[] shape;
  final List<Layer> sources;

  Layer(Network network, String name, Operation operation, int[] shape, List<Layer> sources) {
    this.network = network;
    this.name = name;
    this.operation = operation;
    this.shape = shape;
    this.sources = sources;
  }

  /** A square convolution with batch normalisation, padded to keep the size. */
  public Layer conv(int channels, int kernel) {
    return conv(channels, kernel, 1);
  }

  /** The same with a stride. An even kernel needs an even stride. */
  public Layer conv(int channels, int kernel, int stride) {
    return conv(channels, kernel, kernel, stride);
  }

  /** The same with a kernel that is not square. */
  public Layer conv(int channels, int high, int wide, int stride) {
    var conv = new Convolution(high, wide, stride, true, 0);
    return network.add(conv, conv.shapeAfter(shape, channels), this);
  }

  /** A 1 by 1 convolution with no normalisation, whose outputs start near {@code bias}. */
  public Layer project(int channels, float bias) {
    var conv = new Convolution(1, 1, 1, false, bias);
    return network.add(conv, conv.shapeAfter(shape, channels), this);
  }

  public Layer relu() {
    return network.add(new Operation.Relu(), shape, this);
  }

  /** Doubles the height and width by repeating. */
  public Layer upsample() {
    return network.add(
        new Operation.Upsample(), new int[] {shape[0], shape[1] * 2, shape[2] * 2}, this);
  }

  public Layer plus(Layer other) {
    if (!Arrays.equals(shape, other.shape)) {
      throw new IllegalArgumentException(
          "cannot add " + Arrays.toString(shape) + " and " + Arrays.toString(other.shape));
    }
    return network.add(new Operation.Add(), shape, this, other);
  }

  /** This layer's channels, then the other's. */
  public Layer concat(Layer other) {
    int[] joined = shape.clone();
    joined[0] += other.shape[0];
    return network.add(new Operation.Concat(), joined, this, other);
  }

  public Layer flatten() {
    return network.add(new Operation.Flatten(), new int[] {size()}, this);
  }

  /** A fully connected layer with a bias, after an input of one length or {@link #flatten}. */
  public Layer dense(int units) {
    return network.add(new Operation.Dense(), new int[] {units}, this);
  }

  /** For graphs: the rows of this layer that {@code positions}, an input of length 1, names. */
  public Layer rowsAt(Layer positions) {
    return network.add(new GraphOperation.Rows(), shape, this, positions);
  }

  /** For graphs: sums each run of {@code count} rows, weighted by an input of length 1. */
  public Layer sumRows(int count, Layer rowWeights) {
    return network.add(new GraphOperation.SumRows(count), shape, this, rowWeights);
  }

  /** For graphs: adds each row of {@code other} to a run of {@code count} rows of this layer. */
  public Layer plusRuns(int count, Layer other) {
    return network.add(new GraphOperation.AddToRuns(count), shape, this, other);
  }

  Layer source() {
    return sources.get(0);
  }

  int size() {
    return Arrays.stream(shape).reduce(1, (a, b) -> a * b);
  }
}
