// The microphone as frames of 16-bit PCM.

const HIGHEST_RATE = 48000; // of what is sent; an audio interface may run at eight times this
const PROBLEMS = {
  NotAllowedError: "The browser may not use the microphone. Allow it in the address bar, and try again.",
  NotFoundError: "No microphone was found. Connect one, and try again.",
  NotReadableError: "The microphone cannot be read. Another program may be using it.",
  OverconstrainedError: "That microphone is not connected. Choose another.",
};

export async function microphones() {
  const devices = (await navigator.mediaDevices?.enumerateDevices()) ?? [];
  return devices.filter(({ kind, label, deviceId }) => kind === "audioinput" && label && deviceId !== "default");
}

/** Resolves to `{rate, start, stop}`. The rate follows the device's own: not every browser can resample. */
export async function openMicrophone(deviceId, onLost) {
  if (!navigator.mediaDevices) throw new Error("Browsers allow the microphone only on localhost or over HTTPS.");
  const context = new AudioContext();
  const factor = Math.ceil(context.sampleRate / HIGHEST_RATE);
  let stream;
  const stop = () => {
    stream?.getTracks().forEach((track) => track.stop());
    context.close();
  };
  try {
    await context.audioWorklet.addModule(new URL("pcm.js", import.meta.url));
    const audio = { channelCount: 1, ...(deviceId && { deviceId: { exact: deviceId } }) };
    stream = await navigator.mediaDevices.getUserMedia({ audio });
    stream.getTracks()[0].onended = onLost;
  } catch (error) {
    stop();
    throw new Error(PROBLEMS[error.name] ?? `The microphone failed: ${error.message}`);
  }
  const start = (onFrame) => {
    const mono = { numberOfOutputs: 0, channelCount: 1, channelCountMode: "explicit" };
    const node = new AudioWorkletNode(context, "pcm", { ...mono, processorOptions: { factor } });
    node.port.onmessage = ({ data }) => onFrame(data);
    context.createMediaStreamSource(stream).connect(node);
  };
  return { rate: Math.round(context.sampleRate / factor), start, stop };
}
