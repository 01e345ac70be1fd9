package org.inkstave;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkstave.classify.Finding;
import org.inkstave.classify.Label;
import org.inkstave.shape.Ink;
import org.inkstave.shape.NoteShape;
import org.jspecify.annotations.Nullable;

/** Lists what was found as components, each after its parent. */
final class ComponentTree {
  private final List<Component> components = new ArrayList<>();

  List<Component> components() {
    return components;
  }

  void addStave(int stave, List<Finding> findings) {
    for (List<Finding> touching : touching(findings)) {
      Integer parent = null;
      if (touching.size() > 1) {
        Ink all =
            new Ink(touching.stream().flatMap(f -> f.shape().ink().traces().stream()).toList());
        parent = add(new Component(null, stave, Component.TOUCHING, 1, all, null));
      }
      for (Finding finding : touching) {
        addSymbol(parent, stave, finding);
      }
    }
  }

  private void addSymbol(@Nullable Integer parent, int stave, Finding finding) {
    double confidence = finding.shape().certainty().confidence();
    String label = finding.label().id();
    int self =
        add(
            new Component(
                parent, stave, label, confidence, finding.shape().ink(), finding.features()));
    if (finding.shape() instanceof NoteShape note && note.stem() != null) {
      add(new Component(self, stave, Component.STEM, confidence, note.stem().ink(), null));
      for (Finding.Part part : finding.parts()) {
        if (part.label() != Label.TAIL) {
          add(
              new Component(
                  self, stave, part.label().id(), part.confidence(), part.ink(), part.features()));
        }
      }
      if (!note.tailInk().isEmpty()) {
        add(new Component(self, stave, Label.TAIL.id(), confidence, note.tailInk(), null));
      }
    }
  }

  private int add(Component component) {
    components.add(component);
    return components.size() - 1;
  }

  /** Gathers the symbols that share a connected component, from left to right. */
  private static Collection<List<Finding>> touching(List<Finding> findings) {
    Map<Integer, Integer> joinedTo = new HashMap<>();
    for (Finding finding : findings) {
      for (int component : finding.touches()) {
        int one = leader(joinedTo, component);
        int other = leader(joinedTo, finding.touches().get(0));
        if (one != other) {
          joinedTo.put(Math.max(one, other), Math.min(one, other));
        }
      }
    }
    Map<Integer, List<Finding>> clusters = new LinkedHashMap<>();
    findings.forEach(
        finding ->
            clusters
                .computeIfAbsent(
                    leader(joinedTo, finding.touches().get(0)), key -> new ArrayList<>())
                .add(finding));
    return clusters.values();
  }

  private static int leader(Map<Integer, Integer> joinedTo, int component) {
    int leader = component;
    for (Integer next = joinedTo.get(leader); next != null; next = joinedTo.get(leader)) {
      leader = next;
    }
    return leader;
  }
}
