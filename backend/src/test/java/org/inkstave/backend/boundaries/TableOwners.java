package org.inkstave.backend.boundaries;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which feature owns each table, and the only classes outside it that may name the table. */
final class TableOwners {
  static final Map<String, String> BY_TABLE =
      pairs(
              """
              platform.jobs: jobs
              platform.health: notices clock_watch
              platform.backup: last_backup
              identity.accounts: accounts school marking_styles
              identity.limits: tallies
              identity.outside: sign_in_providers outside_identities
              identity.repeats: receipts
              identity.sessions: spring_session spring_session_attributes
              identity.staff: invitations
              work.attempts: attempts drawings markings components component_packs entities mistakes
              work.book: pieces
              work.exercises: own_exercises passages
              work.progress: activity mastery lesson_progress placements
              work.reviews: overrulings comments
              school.classes: classes class_teachers departures stays
              school.assignments: assignments assignment_pupils
              school.exams: exams sittings sitting_answers sitting_ink
              school.board: board_questions board_answers
              school.home: report_links
              school.lti: lti_platforms lti_key lti_launches lti_users lti_courses lti_links lti_marks
              school.lti: lti_registration_links
              school.privacy: retention merged_accounts erasures
              learning.annotation: annotations opinions_seen blind_annotators
              learning.models: samples model_versions model_samples live_model rereading
              learning.styles: style_proposals
              paper.scores: scores
              paper.worksheets: worksheets sheet_codes
              paper.piles: piles sheet_photos sheet_answers
              """)
          .collect(toMap(Map.Entry::getValue, Map.Entry::getKey));

  /** Restoring a backup fills every table. */
  static final List<String> OTHER_WRITES =
      uses(
          """
          platform.backup.Restore: *
          """);

  /** Each request pays for these, so each is one statement where calls would make two. */
  private static final String ON_EVERY_REQUEST =
      """
      identity.accounts.Visits: classes
      school.classes.ClassOversight: accounts
      school.classes.ClassSettings: accounts
      """;

  /** Reports, lists and the selections of jobs, which join, sort or count across owners. */
  private static final String REPORTS =
      """
      identity.accounts.StaffAccounts: invitations lti_users outside_identities
      learning.annotation.AnnotationQueue: attempts
      learning.annotation.MachineFindings: attempts mistakes
      learning.models.Rereading: annotations attempts markings mistakes
      learning.models.Samples: attempts
      learning.styles.ProposalErasure: attempts
      learning.styles.Proposer: accounts attempts
      paper.piles.SheetLists: accounts assignments attempts
      paper.scores.ScoreExpiry: accounts
      paper.worksheets.Worksheets: accounts assignments
      platform.backup.Backup: *
      platform.backup.Restore: accounts
      school.assignments.AssignmentLists: accounts stays
      school.assignments.ExerciseReach: accounts activity class_teachers
      school.assignments.Standings: accounts activity stays
      school.classes.ClassLists: accounts marking_styles
      school.classes.Departures: activity
      school.classes.PupilLists: accounts activity attempts
      school.home.HomeReports: activity
      school.home.WritingSamples: activity
      school.privacy.AccountFiles: attempts sheet_photos
      school.privacy.PupilExport: * attempts drawings entities markings
      school.reports.Advice: accounts activity lesson_progress
      school.reports.AttemptSheet: accounts activity attempts comments stays
      school.reports.LatestTries: accounts activity
      school.reports.MistakeHistory: activity stays
      school.reports.SkillGrid: accounts mastery
      work.reviews.Comments: accounts attempts
      """;

  static final List<String> OTHER_READS = uses(ON_EVERY_REQUEST + REPORTS);

  private TableOwners() {}

  private static List<String> uses(String lines) {
    return pairs(lines).map(pair -> pair.getKey() + " " + pair.getValue()).toList();
  }

  /** Each line's name, with each of the tables after its colon. */
  private static Stream<Map.Entry<String, String>> pairs(String lines) {
    return lines
        .lines()
        .map(line -> line.split(":? ", -1))
        .flatMap(words -> Arrays.stream(words).skip(1).map(table -> Map.entry(words[0], table)));
  }
}
