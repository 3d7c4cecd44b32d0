/** Runs before Office.js in the pane's frame, and hands it the page's stand-in for Excel. */
import { displayDialogAsync } from "./dialog.ts";

Object.defineProperty(window, "external", { value: (parent as unknown as { excel: object }).excel });
addEventListener("DOMContentLoaded", () =>
  Office.onReady(() => Object.defineProperty(Office.context, "ui", { value: { displayDialogAsync } })),
);
