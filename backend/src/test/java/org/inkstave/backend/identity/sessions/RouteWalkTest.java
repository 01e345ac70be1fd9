package org.inkstave.backend.identity.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.inkstave.backend.School.Classroom;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.Visitor;
import org.inkstave.backend.Visitor.Reply;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.identity.accounts.Who;
import org.inkstave.backend.platform.storage.ImageStore;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

/** Aims every route of the OpenAPI document at one class's things, as everyone outside it. */
class RouteWalkTest extends ServerTest {
  /** Opening another route to strangers is a decision, and so needs a line here. */
  private static final Pattern OPEN_TO_ANYONE =
      Pattern.compile(
          "GET /api/(book|me|course|glossary|next|erasures|(tunes|lessons|symbols|exercise-kinds|exercises)(/.*)?)"
              + "|POST /api/(sign-in|invitations)/\\w+|GET /api/sign-in/providers|POST /api/shared-report|DELETE /api/session"
              + "|\\w+ /api/lti/(keys|login|departure|launch|entry|registration)");

  private static final Pattern PARAMETER = Pattern.compile("([\\w-]+)/\\{\\w+}");

  private record Route(String method, String path, JsonNode operation) {
    String name() {
      return method + " " + path;
    }

    Who audience() {
      assertThat(operation.has("x-access")).as(name() + " states an access rule").isTrue();
      return Who.valueOf(operation.path("x-access").asString().toUpperCase(Locale.ROOT));
    }

    /** Whether only some of its audience may reach the thing that it names. */
    boolean isOwned() {
      return operation.has("x-access-only");
    }
  }

  @Autowired private AccessGuard guard;
  @Autowired private ImageStore images;

  @Autowired
  @Qualifier("requestMappingHandlerMapping")
  private RequestMappingHandlerMapping handlers;

  private final SoftAssertions walk = new SoftAssertions();
  private Targets targets;

  @Test
  void nobodyOutsideAClassReachesItsThings() {
    targets = new Targets(school(), jdbc, images);
    Classroom other = school().classroom(1);
    Map<Role, Visitor> outsiders = new LinkedHashMap<>();
    outsiders.put(Role.GUEST, school().as(Role.GUEST));
    outsiders.put(Role.PUPIL, other.pupil());
    outsiders.put(Role.TEACHER, other.teacher());
    outsiders.put(Role.ANNOTATOR, school().as(Role.ANNOTATOR));
    List<Route> routes = routes();

    for (Route route : routes) {
      checkRule(route);
      asStranger(route);
      outsiders.forEach((role, outsider) -> asOutsider(route, role, outsider));
    }
    // The refusals prove something only if the same requests work for those inside.
    routes.stream()
        .filter(Route::isOwned)
        .sorted(Comparator.comparingInt(RouteWalkTest::destructiveness))
        .forEach(this::asInsider);

    walk.assertAll();
  }

  private void checkRule(Route route) {
    Who audience = route.audience();
    if (audience == Who.ANYONE) {
      walk.assertThat(route.name()).as("a route open to anyone").matches(OPEN_TO_ANYONE);
    } else if (route.path().contains("{") && audience != Who.ADMIN && audience != Who.ANNOTATOR) {
      walk.assertThat(route.isOwned()).as(route.name() + " says who may reach its thing").isTrue();
    }
  }

  private void asStranger(Route route) {
    // A stranger who sends work becomes a guest.
    boolean reads = route.method().equals("GET");
    if (route.audience() == Who.ANYONE || (route.audience() == Who.AUTHOR && !reads)) {
      asOutsider(route, Role.GUEST, visitor());
    } else {
      walk.assertThat(send(visitor(), route).status())
          .as(route.name() + " by a stranger")
          .isEqualTo(401);
    }
  }

  private void asOutsider(Route route, Role role, Visitor outsider) {
    boolean admitted = route.audience().admits(role);
    if (admitted && !route.isOwned() && !route.method().equals("GET")) {
      return; // It is theirs to do, and would sign them out or change the school.
    }
    Reply reply = send(outsider, route);
    String what = route.name() + " by another " + role.id();
    if (!admitted) {
      walk.assertThat(reply.status()).as(what).isEqualTo(403);
    } else if (route.isOwned()) {
      // A PUT to an id that someone else has taken is a conflict.
      walk.assertThat(reply.status())
          .as(what)
          .isIn(route.method().equals("PUT") ? Set.of(404, 409) : Set.of(404));
    } else {
      walk.assertThat(reply.status()).as(what).isLessThan(500);
    }
    walk.assertThat(reply.text()).as(what).doesNotContain(Targets.SECRET, targets.room.code());
    if (reply.status() < 300) {
      walk.assertThat(reply.text()).as(what).doesNotContain("" + targets.thing("author"));
    }
  }

  private void asInsider(Route route) {
    Reply reply = send(targets.room.teacher(), route);
    if (reply.status() == 403 || reply.status() == 404) {
      reply = send(targets.room.pupil(), route);
    }
    walk.assertThat(reply.status() < 300 || reply.status() == 409)
        .as(route.name() + " by its owner: " + reply.status())
        .isTrue();
  }

  /** Deleting comes late, parts before wholes, and signing the pupil out comes last. */
  private static int destructiveness(Route route) {
    if (route.path().endsWith("/pictures")) {
      return Integer.MAX_VALUE;
    }
    return route.method().equals("DELETE") ? 1000 - route.path().length() : 0;
  }

  private Reply send(Visitor caller, Route route) {
    String path =
        PARAMETER
            .matcher(route.path())
            .replaceAll(
                found -> {
                  Object thing = targets.thing(found.group());
                  assertThat(thing).as("a target for " + found.group()).isNotNull();
                  return found.group(1) + "/" + thing;
                });
    var query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (JsonNode parameter : route.operation().path("parameters")) {
      String name = parameter.path("name").asString();
      if (parameter.path("in").asString().equals("query") && targets.thing(name) != null) {
        query.add(name + "=" + targets.thing(name));
      }
    }
    return caller.send(route.method(), path + query, targets.body(route.name()));
  }

  @Test
  void theDocumentLeavesNoRouteOut() {
    List<String> served = new ArrayList<>();
    handlers
        .getHandlerMethods()
        .forEach(
            (mapping, handler) -> {
              if (handler.getBeanType().getName().startsWith("org.inkstave.")) {
                served.addAll(mapping.getPatternValues());
              }
            });

    assertThat(routes().stream().map(Route::path)).containsExactlyInAnyOrderElementsOf(served);
  }

  @Test
  void everyListThatCanGrowIsAPage() {
    List<String> bare = new ArrayList<>();
    for (Route route : routes()) {
      for (JsonNode answer : route.operation().at("/responses/200/content")) {
        if (answer.at("/schema/type").asString("").equals("array")) {
          bare.add(route.name());
        }
        if (answer.at("/schema/$ref").asString("").contains(".web.Page")) {
          assertThat(route.operation().path("parameters").findValuesAsString("name"))
              .as(route.name())
              .contains("page");
        }
      }
    }
    // These list what the program itself offers.
    assertThat(bare)
        .isNotEmpty()
        .isSubsetOf("GET /api/symbols", "GET /api/exercise-kinds", "GET /api/scores/{id}/exports");
  }

  @Test
  void aRouteWithNoRuleIsRefused() throws NoSuchMethodException {
    var unruled = new HandlerMethod(this, "toString");

    assertThatThrownBy(
            () ->
                guard.preHandle(
                    new MockHttpServletRequest(), new MockHttpServletResponse(), unruled))
        .hasMessageContaining("no access rule");
  }

  private List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    for (var path : visitor().get("/api/openapi.json").ok().path("paths").properties()) {
      for (var method : path.getValue().properties()) {
        routes.add(
            new Route(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()));
      }
    }
    return routes;
  }
}
