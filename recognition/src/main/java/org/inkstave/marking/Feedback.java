package org.inkstave.marking;

import java.util.List;
import org.inkstave.shape.Box;
import org.inkstave.text.Message;

/**
 * What a teacher would say of a piece of writing.
 *
 * @param stars from 1 to 3, or 0 where nothing could be marked
 * @param summaryText one sentence on the whole
 * @param praiseText something done well; empty where nothing could be marked
 * @param mistakes all of them, the most important first
 * @param focus the positions in {@code mistakes} of at most three to fix first, one of each code
 * @param unsure the symbols to draw again, which cost no stars
 * @param tips remarks on the working-out, which cost no stars either
 * @param unfinished whether an answer stops early; its mistake's box is then where it goes on
 */
public record Feedback(
    int stars,
    Message summaryText,
    Message praiseText,
    List<Mistake> mistakes,
    List<Integer> focus,
    List<Unsure> unsure,
    List<Tip> tips,
    boolean unfinished) {
  public static final int MOST_STARS = 3;

  /**
   * A remark on some working-out, such as a wrong letter name under a note.
   *
   * @param code its permanent name, such as {@code letter-name}
   * @param box where the writing is on the stave at position {@code stave}, in spaces
   */
  public record Tip(String code, int stave, Box box, List<Integer> strokes, Message messageText) {
    public Tip {
      strokes = List.copyOf(strokes);
    }

    /** The remark, in British English. */
    public String message() {
      return messageText.in(Message.BRITISH);
    }
  }

  /**
   * A symbol that could not be read with confidence.
   *
   * @param box where it is on the stave at position {@code stave}, in spaces
   * @param likelyText names of what it may be, likeliest first
   */
  public record Unsure(
      int stave, Box box, List<Integer> strokes, Message messageText, List<Message> likelyText) {
    public Unsure {
      strokes = List.copyOf(strokes);
      likelyText = List.copyOf(likelyText);
    }

    /** With finished words, which stay as they are in every language. */
    public Unsure(int stave, Box box, List<Integer> strokes, String message, List<String> likely) {
      this(
          stave,
          box,
          strokes,
          Message.verbatim(message),
          likely.stream().map(Message::verbatim).toList());
    }

    /** The question, in British English. */
    public String message() {
      return messageText.in(Message.BRITISH);
    }

    /** What it may be, in British English. */
    public List<String> likely() {
      return likelyText.stream().map(name -> name.in(Message.BRITISH)).toList();
    }
  }

  public Feedback {
    mistakes = List.copyOf(mistakes);
    focus = List.copyOf(focus);
    unsure = List.copyOf(unsure);
    tips = List.copyOf(tips);
  }

  /** On finished work, with no tips. */
  public Feedback(
      int stars,
      Message summaryText,
      Message praiseText,
      List<Mistake> mistakes,
      List<Integer> focus,
      List<Unsure> unsure) {
    this(stars, summaryText, praiseText, mistakes, focus, unsure, List.of(), false);
  }

  /** With finished sentences, which stay as they are in every language. */
  public Feedback(
      int stars,
      String summary,
      String praise,
      List<Mistake> mistakes,
      List<Integer> focus,
      List<Unsure> unsure) {
    this(stars, Message.verbatim(summary), Message.verbatim(praise), mistakes, focus, unsure);
  }

  Feedback withTips(List<Tip> others) {
    return new Feedback(
        stars, summaryText, praiseText, mistakes, focus, unsure, others, unfinished);
  }

  /** The summary, in British English. */
  public String summary() {
    return summaryText.in(Message.BRITISH);
  }

  /** The praise, in British English. */
  public String praise() {
    return praiseText.in(Message.BRITISH);
  }
}
