import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "katex/dist/katex.min.css";
import "../../shared/report/parts/parts.css";
import "./fonts.css";
import "./shell.css";
import "./page.css";
import "./start.css";
import "../fields/fields.css";
import "../anchorage/anchorage.css";
import "../girder/girder.css";
import "../strut-tie/strut-tie.css";
import "../calculation/calculation.css";
import "../exchange/exchange.css";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { listen } from "./listen.ts";

export function mount(): void {
  listen();
  const root = document.querySelector("#root");
  if (root) createRoot(root).render(<App />);
}
