import { Socket, type OnReadOpts, type SocketConstructorOpts } from "node:net";
import { CHANNEL_FD, FrameReader, type ToWorker } from "@yamlsuite/project/protocol";

/** With `onread`, Node hands the bytes over directly, and not through its streams. */
export function listenToController(receive: (message: ToWorker) => void): Socket {
  const reader = new FrameReader(receive);
  const onread: OnReadOpts = {
    buffer: Buffer.allocUnsafe(256 * 1024),
    callback(length, buffer) {
      reader.add(buffer.subarray(0, length));
      return true;
    },
  };
  return new Socket({ fd: CHANNEL_FD, onread } as SocketConstructorOpts);
}
