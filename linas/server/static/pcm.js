// An audio worklet that posts a tenth of a second at a time, as little-endian 16-bit samples.

const FRAME_BYTES = 2 * Math.round(sampleRate / 10);

class Pcm extends AudioWorkletProcessor {
  frame = new DataView(new ArrayBuffer(FRAME_BYTES));
  filled = 0;

  process([[samples = []]]) {
    for (const sample of samples) {
      this.frame.setInt16(this.filled, 32767 * Math.max(-1, Math.min(1, sample)), true);
      this.filled = (this.filled + 2) % FRAME_BYTES;
      if (this.filled === 0) this.port.postMessage(this.frame.buffer); // posts a copy
    }
    return true;
  }
}

registerProcessor("pcm", Pcm);
