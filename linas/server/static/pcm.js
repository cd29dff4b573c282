// An audio worklet that posts a tenth of a second at a time, as little-endian 16-bit samples, with its peak.
// Each sample is the mean of `factor` of the device's.

class Pcm extends AudioWorkletProcessor {
  filled = 0;
  peak = 0;
  sum = 0;
  count = 0;

  constructor({ processorOptions: { factor } }) {
    super();
    this.factor = factor;
    this.frame = new DataView(new ArrayBuffer(2 * Math.round(sampleRate / factor / 10)));
  }

  process([[samples = []]]) {
    for (const sample of samples) {
      this.sum += sample;
      if (++this.count < this.factor) continue;
      this.add(Math.max(-1, Math.min(1, this.sum / this.factor)));
      this.sum = this.count = 0;
    }
    return true;
  }

  add(sample) {
    this.frame.setInt16(this.filled, 32767 * sample, true);
    this.peak = Math.max(this.peak, Math.abs(sample));
    this.filled = (this.filled + 2) % this.frame.byteLength;
    if (this.filled > 0) return;
    this.port.postMessage({ frame: this.frame.buffer, peak: this.peak }); // posts a copy
    this.peak = 0;
  }
}

registerProcessor("pcm", Pcm);
