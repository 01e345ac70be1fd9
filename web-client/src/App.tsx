import { Suspense } from "react";
import { Route, Switch, useLocation } from "wouter";
import { SessionWatch } from "./accounts/SessionWatch";
import { Loading, Toasts } from "./design";
import { locale, noteNaming } from "./i18n/locale";
import { routes } from "./routes";
import { useAidsOnPage } from "./settings/useAidsOnPage";
import { CrashGuard } from "./shell/CrashGuard";
import { NotFound } from "./shell/NotFound";
import { useStore } from "./store/store";

export function App() {
  const [location] = useLocation();
  // A change of locale draws every screen again, and keeps its state.
  useStore(locale);
  useStore(noteNaming);
  useAidsOnPage();
  return (
    <>
      <CrashGuard location={location}>
        <Suspense fallback={<Loading />}>
          <Switch>
            {routes.map(([path, Screen]) => (
              <Route key={path} path={path}>
                <Screen />
              </Route>
            ))}
            <Route>
              <NotFound />
            </Route>
          </Switch>
        </Suspense>
      </CrashGuard>
      <SessionWatch />
      <Toasts />
    </>
  );
}
