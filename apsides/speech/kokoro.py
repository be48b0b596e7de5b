"""Kokoro-82M on onnxruntime: phonemes in, sound out."""

import re
from collections.abc import Iterator
from functools import cache

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from apsides.speech.phonemes import TOKENS
from apsides.speech.voice_files import verified_model

RATE = 24_000
_LONGEST = 220  # phonemes at a time: the model takes 510, but its memory grows with their number


def synthesise(phonemes: str, styles: NDArray[np.float32], speed: float) -> NDArray[np.float32]:
    """The sound of a sentence at `RATE`. Row n − 1 of `styles` is the voice for n phonemes."""
    sounds = [np.zeros(RATE // 100, np.float32)]
    for breath in _breaths("".join(sign for sign in phonemes if sign in TOKENS)):
        inputs = {
            "tokens": np.array([[0, *(TOKENS[sign] for sign in breath), 0]], np.int64),
            "style": styles[len(breath) - 1].reshape(1, -1),
            "speed": np.array([speed], np.float32),
        }
        sounds.append(session().run(None, inputs)[0].ravel())
    return np.concatenate(sounds)


@cache
def session() -> onnxruntime.InferenceSession:
    """One thread, since each core has a worker of its own."""
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_mem_pattern = False  # it would keep a plan for each length of sentence
    options.log_severity_level = 3
    return onnxruntime.InferenceSession(str(verified_model()), options, providers=["CPUExecutionProvider"])


def _breaths(phonemes: str) -> Iterator[str]:
    """A long sentence in parts, cut at its punctuation if it has any, or else between words."""
    while len(phonemes) > _LONGEST:
        head = phonemes[:_LONGEST]
        cuts = (re.match(rf".{{{_LONGEST // 4},}}{end}", head) for end in ("[.!?;:] ", ", ", " ", ""))
        part = next(filter(None, cuts))[0]
        yield part.strip()
        phonemes = phonemes[len(part) :]
    if phonemes.strip():
        yield phonemes.strip()
