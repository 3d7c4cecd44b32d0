import loadHighs, { type Highs } from "highs";

let loading: Promise<Highs> | undefined;

/** HiGHS, loaded once per process. Its WebAssembly file lies beside the bundle. */
export function highs(): Promise<Highs> {
  loading ??= loadHighs();
  return loading;
}
