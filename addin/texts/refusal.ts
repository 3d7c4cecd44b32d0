import { InputError } from "../../shared/input-error.ts";
import { en } from "./en/index.ts";
import type { Texts } from "./index.ts";

/** An InputError that can be said in the reader's language. */
export class Refusal extends InputError {
  constructor(
    readonly say: (texts: Texts["errors"]) => string,
    options?: ErrorOptions,
  ) {
    super(say(en.errors), options);
  }
}

export function messageOf(error: unknown, { errors }: Texts): string {
  if (error instanceof Refusal) return error.say(errors);
  return error instanceof InputError
    ? error.message
    : errors.unexpected(error instanceof Error ? error.message : String(error));
}
