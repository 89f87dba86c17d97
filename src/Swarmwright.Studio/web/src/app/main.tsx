import "../shell/tokens.css";
import "../shell/controls.css";
import { render } from "preact";
import { App } from "./App";

render(<App />, document.body);
