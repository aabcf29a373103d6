import { pasteCells } from "../exchange/importing.ts";
import { followInputs } from "../guide/guide.tsx";
import { pasteProjects } from "../project/clipboard.ts";

/** For what the user does outside any one view. */
export function listen(): void {
  addEventListener("paste", pasteProjects);
  addEventListener("paste", pasteCells);
  followInputs();
}
