const CLOSED_BY_HER = 12006;
const BLOCKED = 12011;
const WATCH_MS = 200;

/** Stands in for Office's dialog, as its documentation describes it, with a pop-up window. */
export function displayDialogAsync(url: string, _options: object, done: (result: object) => void): void {
  const popup = new URL(url).origin === location.origin ? open(url, "_blank", "width=480,height=560") : null;
  if (!popup) {
    done({ error: { code: BLOCKED } });
    return;
  }
  const handlers = new Map<unknown, (event: object) => void>();
  const relay = ({ source, data, origin }: MessageEvent): void => {
    if (source === popup) handlers.get(Office.EventType.DialogMessageReceived)?.({ message: data, origin });
  };
  const close = (): void => {
    clearInterval(watch);
    removeEventListener("message", relay);
    popup.close();
  };
  const watch = setInterval(() => {
    if (!popup.closed) return;
    close();
    handlers.get(Office.EventType.DialogEventReceived)?.({ error: CLOSED_BY_HER });
  }, WATCH_MS);
  addEventListener("message", relay);
  done({ value: { close, addEventHandler: handlers.set.bind(handlers) } });
}
