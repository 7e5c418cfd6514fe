import { loadWorker } from "../base/bundle.ts";

loadWorker().startWorker();
