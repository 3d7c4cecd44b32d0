/** Logs the kind of an error and where it was thrown. Its message is left out, since that may quote a roster. */
export function logFault(error: unknown): undefined {
  const { name = "Error", stack = "", message = "" } = error instanceof Error ? error : {};
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/^\s+at .*$/gm) ?? [];
  console.error(JSON.stringify({ level: "ERROR", fault: name, at: frames.map((frame) => frame.trim()) }));
}
