package org.inkstave.training.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;

/** What a layer does, said twice side by side: for PyTorch and for ONNX. */
interface Operation {
  default void declare(Layer layer, Weights weights) {}

  NDArray apply(Layer layer, NDList in, Weights weights, boolean training);

  void export(Layer layer, Weights weights, OnnxGraph graph);

  record Input() implements Operation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return in.head();
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {}
  }

  record Relu() implements Operation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return Activation.relu(in.head());
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {
      graph.node("Relu", layer);
    }
  }

  record Add() implements Operation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return in.get(0).add(in.get(1));
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {
      graph.node("Add", layer);
    }
  }

  record Concat() implements Operation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return in.get(0).concat(in.get(1), 1);
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {
      graph.node("Concat", layer).addAttribute(OnnxGraph.number("axis", 1));
    }
  }

  record Upsample() implements Operation {
    private static final int NEAREST = 0;

    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      Shape shape = in.head().getShape();
      long[] doubled = {shape.get(2) * 2, shape.get(3) * 2};
      return JniUtils.interpolate((PtNDArray) in.head(), doubled, NEAREST, false);
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {
      graph
          .node("Resize", layer)
          .addInput("")
          .addInput(graph.constant(layer.name + ".scales", new float[] {1, 1, 2, 2}, 4))
          .addAttribute(OnnxGraph.text("mode", "nearest"))
          .addAttribute(OnnxGraph.text("nearest_mode", "floor"))
          .addAttribute(OnnxGraph.text("coordinate_transformation_mode", "asymmetric"));
    }
  }

  record Flatten() implements Operation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return in.head().reshape(-1, layer.size());
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {
      graph.node("Flatten", layer).addAttribute(OnnxGraph.number("axis", 1));
    }
  }

  record Dense() implements Operation {
    @Override
    public void declare(Layer layer, Weights weights) {
      weights.addRandom(layer, "weight", 1, true, layer.size(), layer.source().size());
      weights.addFilled(layer, "bias", 0, true);
    }

    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      NDArray x = in.head();
      return x.matMul(weights.like(x, layer, "weight").transpose())
          .add(weights.like(x, layer, "bias"));
    }

    @Override
    public void export(Layer layer, Weights weights, OnnxGraph graph) {
      float[] weight = weights.values(layer, "weight");
      graph
          .node("Gemm", layer)
          .addInput(graph.constant(layer.name + ".w", weight, layer.size(), layer.source().size()))
          .addInput(graph.constant(layer.name + ".b", weights.values(layer, "bias"), layer.size()))
          .addAttribute(OnnxGraph.number("transB", 1));
    }
  }
}
