// Preloaded into a service, it makes every tile take at least 50 ms. A job of many tiles is then
// sure to be unfinished for a known time, however fast the machine is.
const { parentPort } = require("node:worker_threads");

if (parentPort) {
  const send = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (reply, buffers) => {
    const isTile = reply.value?.bytes && "seconds" in reply.value;
    if (isTile) setTimeout(send, 50, reply, buffers);
    else send(reply, buffers);
  };
}
