import { render } from "preact";
import type { PageData } from "../src/html/page-data.js";
import { Recording } from "./model/recording.js";
import { App } from "./views/app.js";

const data = JSON.parse(document.getElementById("data")?.textContent ?? "") as PageData;
document.title = `Calls in ${data.title}`;
render(<App recording={new Recording(data)} />, document.getElementById("app") as HTMLElement);
