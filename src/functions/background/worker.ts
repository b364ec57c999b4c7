import { perform, type Request } from "./tasks.js";

onmessage = ({ data }: MessageEvent<Request>) => postMessage(perform(data));
