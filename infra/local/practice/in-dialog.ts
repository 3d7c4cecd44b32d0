/** All of Office.js that the page in the stand-in dialog uses. */
Object.assign(window, {
  Office: {
    onReady: (ready: () => void): void => ready(),
    context: { ui: { messageParent: (message: string): void => window.opener.postMessage(message, location.origin) } },
  },
});
