import "../shell/tokens.css";
import "../shell/controls.css";
import { render } from "preact";
import { ignoreSecondClicks } from "../shell/doubleClicks";
import { App } from "./App";

ignoreSecondClicks();
render(<App />, document.body);
