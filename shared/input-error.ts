/** Something that the user can put right. The message names the place and the remedy, and is shown as it is. */
export class InputError extends Error {
  override name = "InputError";
}
