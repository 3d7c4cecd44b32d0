import { createContext, useContext, useSyncExternalStore } from "react";
import type { Texts } from "../../texts/index.ts";
import type { PaneState, Session } from "./session.ts";

export const SessionContext = createContext<Session | undefined>(undefined);

export function usePane(): PaneState & { session: Session; texts: Texts; say: Texts["pane"] } {
  const session = useContext(SessionContext)!;
  const state = useSyncExternalStore(session.subscribe, () => session.state);
  return { ...state, session, texts: session.texts, say: session.texts.pane };
}
