type Listener = (error: unknown, kind: string) => void;

const listeners: Listener[] = [];

const onException = (error: unknown): void => listeners.at(-1)!(error, "An uncaught error");
const onRejection = (error: unknown): void => listeners.at(-1)!(error, "A rejection that nobody awaited");

/** Takes the errors that nothing catches, until the returned function is called. Only the latest listener hears them. */
export function onStrayError(listener: Listener): () => void {
  if (listeners.push(listener) === 1)
    process.on("uncaughtException", onException).on("unhandledRejection", onRejection);
  return () => {
    listeners.splice(listeners.indexOf(listener), 1);
    if (listeners.length === 0) process.off("uncaughtException", onException).off("unhandledRejection", onRejection);
  };
}
