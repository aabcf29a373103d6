/** `mod` is Ctrl, or Cmd on macOS. The native menu and the browser window read the same list. */
export const shortcuts = {
  start: "mod+shift+H",
  new: "mod+N",
  open: "mod+O",
  save: "mod+S",
  saveAs: "mod+shift+S",
  report: "mod+P",
  undo: "mod+Z",
  redo: "mod+shift+Z",
  help: "F1",
} as const;
