package org.inkstave.training.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The plan of a small network, from which a {@link Learner} both trains and writes ONNX. */
public final class Network {
  final List<Layer> layers = new ArrayList<>();
  final Map<String, Layer> inputs = new LinkedHashMap<>();
  final Map<String, Layer> outputs = new LinkedHashMap<>();

  /**
   * Adds an input.
   *
   * @param shape of one sample: channels, height and width, or one length. A network with no dense
   *     layer also runs on other heights and widths.
   */
  public Layer input(String name, int... shape) {
    Layer layer = add(new Operation.Input(), shape.clone());
    inputs.put(name, layer);
    return layer;
  }

  public void output(String name, Layer layer) {
    outputs.put(name, layer);
  }

  Layer add(Operation operation, int[] shape, Layer... sources) {
    Layer layer = new Layer(this, "layer" + layers.size(), operation, shape, List.of(sources));
    layers.add(layer);
    return layer;
  }
}
