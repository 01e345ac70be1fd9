package org.inkstave.training.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.SparseFormat;
import ai.djl.nn.core.Embedding;

/** Steps between a graph's nodes and its links, of which each node has a run of equal length. */
interface GraphOperation extends Operation {
  @Override
  default void export(Layer layer, Weights weights, OnnxGraph graph) {
    throw new UnsupportedOperationException("OpenCV runs no graph network: use denseWeights");
  }

  record Rows() implements GraphOperation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      NDArray positions = in.get(1).flatten().toType(DataType.INT64, false);
      return Embedding.embedding(positions, in.get(0), SparseFormat.DENSE).head();
    }
  }

  record SumRows(int count) implements GraphOperation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return in.get(0).mul(in.get(1)).reshape(-1, count, layer.size()).sum(new int[] {1});
    }
  }

  record AddToRuns(int count) implements GraphOperation {
    @Override
    public NDArray apply(Layer layer, NDList in, Weights weights, boolean training) {
      return in.get(0)
          .reshape(-1, count, layer.size())
          .add(in.get(1).expandDims(1))
          .reshape(-1, layer.size());
    }
  }
}
