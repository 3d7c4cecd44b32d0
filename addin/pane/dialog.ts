import type { Dialog } from "../backend/sign-in.ts";
import { Refusal } from "../texts/refusal.ts";

const CLOSED_BY_HER = 12006;

/** Office's dialog, which is the only window that an add-in may open. */
export const officeDialog: Dialog = (url) =>
  new Promise((resolve, reject) => {
    const fail = (code: number): void =>
      reject(new Refusal((t) => (code === CLOSED_BY_HER ? t.signInClosed : t.signInFailed)));
    Office.context.ui.displayDialogAsync(url, { height: 60, width: 30 }, ({ error, value: dialog }) => {
      if (error) return fail(error.code);
      dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
        if (!("message" in event) || (event.origin ?? location.origin) !== location.origin) return;
        dialog.close();
        resolve(event.message);
      });
      dialog.addEventHandler(Office.EventType.DialogEventReceived, (event) => fail("error" in event ? event.error : 0));
    });
  });
