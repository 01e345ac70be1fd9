package org.inkstave.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkstave.assemble.Reading;
import org.inkstave.ink.Stave;
import org.inkstave.page.internal.reading.Explanation;
import org.inkstave.page.internal.reading.Pages;
import org.inkstave.page.internal.reading.ReadingWarnings;
import org.inkstave.page.internal.reading.Stages;
import org.inkstave.page.internal.reading.StaveChoices;
import org.inkstave.page.internal.reading.WorksheetStaves;
import org.inkstave.page.internal.systems.SystemPasses;
import org.inkstave.page.symbols.Detector;
import org.inkstave.shape.StaveShapes;
import org.inkstave.text.Message;
import org.opencv.core.CvException;
import org.opencv.core.Mat;

/** Reads printed and handwritten music from pictures and PDFs. Threads may share one. */
public final class PageReader {
  /** Follows a file's progress. */
  public interface Listener {
    Listener NONE = (page, pageCount, picture) -> {};

    /** Called for each page that could be decoded, counted from 0, while its picture is open. */
    void pageRead(int page, int pageCount, Picture picture);
  }

  private static final class Standard {
    static final PageReader READER = new PageReader(Detector.standard());
  }

  private final Detector detector;

  private PageReader(Detector detector) {
    this.detector = detector;
  }

  /** The reader with the model that ships in the jar. */
  public static PageReader standard() {
    return Standard.READER;
  }

  /** Reads every page, one at a time. A page that fails is a warning, unless they all do. */
  public PaperReading read(byte[] file, Listener listener) throws PageException {
    return read(file, listener, Stages.UNSEEN);
  }

  PaperReading read(byte[] file, Listener listener, Stages stages) throws PageException {
    List<StaveChoices> staves = new ArrayList<>();
    List<Message> warnings = new ArrayList<>();
    List<Integer> poorPages = new ArrayList<>();
    PageException failure = null;
    try (PageFile pages = PageFile.open(file)) {
      Pages reader = new Pages(detector, stages);
      for (int page = 0; page < pages.pageCount(); page++) {
        try (Picture picture = pages.picture(page)) {
          Pages.Found found = reader.read(picture, page);
          staves.addAll(found.staves());
          warnings.addAll(found.warnings());
          if (!found.warnings().isEmpty()) {
            poorPages.add(page);
          }
          listener.pageRead(page, pages.pageCount(), picture);
          if (found.staves().isEmpty()) {
            warnings.add(Message.of("page.no-stave-was-found-page", page + 1));
          }
        } catch (PageException | CvException e) {
          failure =
              e instanceof PageException known
                  ? known
                  : new PageException(Message.of("page.picture-could-not-processed"), e);
          warnings.add(Message.of("page.page-was-left-out", page + 1, failure.reason()));
        }
      }
    }
    if (staves.isEmpty()) {
      throw failure != null ? failure : new PageException(Message.of("page.no-stave-was-found"));
    }
    Reading reading = SystemPasses.read(staves);
    warnings.addAll(ReadingWarnings.about(reading, poorPages));
    return PaperReading.of(reading, warnings);
  }

  /** Reads a file, and writes each stage's picture and JSON into a folder. */
  public PaperReading explain(byte[] file, Path folder) throws PageException {
    return read(file, Listener.NONE, new Explanation(folder));
  }

  /**
   * Reads a pupil's writing for marking: shapes carry their real ink, and nothing is repaired.
   *
   * @param flatGrey a sheet with its perspective taken out, at 20 or more pixels a space
   * @param staves where its staves were printed, in its pixels; their printed signs are left out
   */
  public List<StaveShapes> readSheet(Mat flatGrey, List<Stave> staves) {
    return staves.isEmpty() ? List.of() : WorksheetStaves.read(detector, flatGrey, staves);
  }
}
