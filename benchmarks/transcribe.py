"""Run by a Python that has faster-whisper, for `benchmarks.intelligibility`: MODEL LANG FILE.npy…"""

import sys
from importlib import import_module

import numpy as np

if __name__ == "__main__":
    folder, lang, *windows = sys.argv[1:]
    model = import_module("faster_whisper").WhisperModel(
        folder, compute_type="int8", cpu_threads=1, local_files_only=True
    )
    for window in windows:
        segments, _ = model.transcribe(
            np.load(window), language=lang, beam_size=1, temperature=0, without_timestamps=True
        )
        print(" ".join(segment.text for segment in segments), flush=True)
