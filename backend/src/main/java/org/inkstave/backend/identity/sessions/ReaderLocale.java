package org.inkstave.backend.identity.sessions;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.inkstave.backend.identity.accounts.PupilSettings;
import org.inkstave.backend.platform.web.SendersWords;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleContextResolver;

/** A request is answered in its caller's language, which is looked up only if words are needed. */
@Component(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
class ReaderLocale implements LocaleContextResolver {
  private final PupilSettings settings;

  ReaderLocale(PupilSettings settings) {
    this.settings = settings;
  }

  @Override
  public LocaleContext resolveLocaleContext(HttpServletRequest request) {
    return SingletonSupplier.of(this::ofCaller)::obtain;
  }

  private Locale ofCaller() {
    return SendersWords.onScreen()
        .orElseGet(
            () ->
                Sessions.caller()
                    .map(it -> settings.of(it.id()))
                    .orElse(PupilSettings.Settings.DEFAULT)
                    .locale());
  }

  @Override
  public void setLocaleContext(
      HttpServletRequest request,
      @Nullable HttpServletResponse response,
      @Nullable LocaleContext context) {
    throw new UnsupportedOperationException(
        "The language is a setting of the reader or their class");
  }
}
