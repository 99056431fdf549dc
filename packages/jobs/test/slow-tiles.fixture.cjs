// Preloaded into a service, it makes every tile take at least 50 ms. A job of many tiles is then
// sure to be unfinished for a known time, however fast the machine is.
const { isMainThread, MessagePort } = require("node:worker_threads");

if (!isMainThread) {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, buffers) {
    const send = () => postMessage.call(this, message, buffers);
    const value = message?.result?.value;
    if (!value?.bytes || !("seconds" in value)) return send();
    value.seconds += 0.05;
    setTimeout(send, 50);
  };
}
