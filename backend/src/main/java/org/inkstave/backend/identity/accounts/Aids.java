package org.inkstave.backend.identity.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import tools.jackson.databind.json.JsonMapper;

/**
 * How a pupil's screens look and how they answer, as their teacher has set it for every device.
 *
 * @param textScale 1 for the usual size of text and music
 * @param spaced more room between letters, words and lines
 */
public record Aids(
    @NotNull @DecimalMin("1") @DecimalMax("2") Double textScale,
    @NotNull Boolean spaced,
    @NotNull Boolean plainFont,
    @NotNull Tint tint,
    @NotNull Boolean highContrast,
    @NotNull AnswerBy answerBy) {
  static final Aids NONE = new Aids(1.0, false, false, Tint.WHITE, false, AnswerBy.WRITING);

  /** The colour of the paper. */
  public enum Tint {
    @JsonProperty("white")
    WHITE,
    @JsonProperty("yellow")
    YELLOW,
    @JsonProperty("peach")
    PEACH,
    @JsonProperty("green")
    GREEN,
    @JsonProperty("blue")
    BLUE,
    @JsonProperty("grey")
    GREY,
    @JsonProperty("black")
    BLACK
  }

  /** What a question that asks for music opens with. */
  public enum AnswerBy {
    @JsonProperty("writing")
    WRITING,
    /** By tapping, or by keyboard. */
    @JsonProperty("entering")
    ENTERING
  }

  /** From the stored JSON. Spring's row mappers find it by this name. */
  public static Aids valueOf(String json) {
    return JsonMapper.shared().readValue(json, Aids.class);
  }

  String toJson() {
    return JsonMapper.shared().writeValueAsString(this);
  }
}
