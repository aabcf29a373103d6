import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "katex/dist/katex.min.css";
import "../shared/report/parts/parts.css";
import "./shell/shell.css";
import "./shell/page.css";
import "./fields/fields.css";
import "./anchorage/anchorage.css";
import "./girder/girder.css";
import "./strut-tie/strut-tie.css";
import { createRoot } from "react-dom/client";
import { startUp } from "./files/commands.ts";
import { App } from "./shell/app.tsx";
import { followProject } from "./state/results.ts";

followProject();
await startUp();
const root = document.querySelector("#root");
if (root) createRoot(root).render(<App />);
