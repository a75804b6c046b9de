import { render } from "preact";
import { App } from "./app.tsx";
import { shareSecret } from "./secret.ts";

shareSecret();
render(<App />, document.getElementById("app") ?? document.body);
