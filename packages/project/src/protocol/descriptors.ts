/** The worker's end of its journal. */
export const JOURNAL_FD = 3;
/** Its end of the pipe that brings the controller's messages. */
export const CHANNEL_FD = 4;
