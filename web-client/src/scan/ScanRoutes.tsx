import { Route, Switch } from "wouter";
import { Library } from "./Library";
import { ScorePage } from "./ScorePage";
import "./scan.css";

export default function ScanRoutes() {
  return (
    <Switch>
      <Route path="/scores/:id">{({ id }) => <ScorePage id={id} />}</Route>
      <Route component={Library} />
    </Switch>
  );
}
