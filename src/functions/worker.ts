import { perform, type Request } from "./background-tasks.js";

onmessage = ({ data }: MessageEvent<Request>) =>
  postMessage(perform(data, (share) => postMessage({ share })));
