/** Runs in the pane's frame before Office.js, and hands it the page's stand-in for Excel. */
Object.defineProperty(window, "external", { value: (parent as unknown as { excel: object }).excel });
