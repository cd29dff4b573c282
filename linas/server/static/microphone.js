// The microphone as frames of 16-bit PCM.

const PROBLEMS = {
  NotAllowedError: "The browser may not use the microphone. Allow it in the address bar, and try again.",
  NotFoundError: "No microphone was found. Connect one, and try again.",
  NotReadableError: "The microphone cannot be read. Another program may be using it.",
};

/** Resolves to `{rate, start, stop}`. The rate is the device's own: not every browser can resample. */
export async function openMicrophone(onLost) {
  if (!navigator.mediaDevices) throw new Error("Browsers allow the microphone only on localhost or over HTTPS.");
  const context = new AudioContext();
  let stream;
  const stop = () => {
    stream?.getTracks().forEach((track) => track.stop());
    context.close();
  };
  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1 } });
    stream.getTracks()[0].onended = onLost;
    await context.audioWorklet.addModule(new URL("pcm.js", import.meta.url));
  } catch (error) {
    stop();
    throw new Error(PROBLEMS[error.name] ?? `The microphone failed: ${error.message}`);
  }
  const start = (onFrame) => {
    const mono = { numberOfOutputs: 0, channelCount: 1, channelCountMode: "explicit" };
    const node = new AudioWorkletNode(context, "pcm", mono);
    node.port.onmessage = ({ data }) => onFrame(data);
    context.createMediaStreamSource(stream).connect(node);
  };
  return { rate: context.sampleRate, start, stop };
}
