// Starts the tslab kernel: `node launch.js CONNECTION_FILE`.
//
// tslab does not await its ZeroMQ sends, and after some 512 in a row one of them waits while the rest are lost and
// the cell hangs. With no time-out and no high-water mark, every send completes at once.
import { createRequire } from "node:module";

interface Server {
  iopub: { sendTimeout: number; sendHighWaterMark: number };
  bindSocket(socket: Server["iopub"], port: number): Promise<void>;
}

const require = createRequire(import.meta.url);
const server: Server = require("tslab/dist/jupyter.js").ZmqServer.prototype;
const { bindSocket } = server;

server.bindSocket = function (this: Server, socket, port) {
  if (socket === this.iopub) Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 });
  return bindSocket.call(this, socket, port);
};

require("tslab/dist/main.js").startKernel({ configPath: process.argv[2], enableFindLocal: false });
