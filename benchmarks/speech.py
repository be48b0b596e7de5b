"""The CPU time of sentences from markup to encoded sound, and that of the bare model on their tokens."""

import io
import json
import os
import time
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

import av
import numpy as np
import onnxruntime

from apsides.speech import voice_files
from apsides.speech.engines import KOKORO_SPEED
from apsides.speech.lexicon import respelled
from apsides.speech.phonemes import TOKENS, phonemes
from apsides.speech.sound import RATE, frame_of
from apsides.speech.speaker import Speaker
from course.beats import Line, speaking_times
from course.context import Context
from course.outline import CLIPS
from course.typesetting.spoken import spoken

# The longest sentence of the course is in this beat, and memory grows with length.
CLIP, BEAT = "numerical-integration", "narration.rewind"


def measure() -> dict[str, float]:
    """The two take turns, so that a busy machine slows both alike. Each pays for loading the model."""
    import_module("manim")  # a worker has it in memory
    context = Context(CLIPS[CLIP])
    speaker, seconds = Speaker("kokoro", context, {}, {}), {"ours": 0.0, "bare": 0.0, "speech": 0.0}
    start = time.process_time()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    model = onnxruntime.InferenceSession(str(voice_files.MODEL.path), options)
    styles = np.fromfile(voice_files.STYLES["fr"].path, "<f4").reshape(-1, 1, 256)
    seconds["bare"] += time.process_time() - start
    for markup in context.lines(BEAT):
        words, start = spoken(markup, context), time.process_time()
        speaker.speak(*speaker.unspoken([markup]))
        sound = speaker(Line(markup, 0, *speaking_times([context.plain(markup)], said=[words])))
        with av.open(io.BytesIO(), "w", "mp4") as output:
            stream = output.add_stream("aac", RATE, layout="mono")
            assert isinstance(stream, av.AudioStream)
            output.mux([*stream.encode(frame_of(sound)), *stream.encode(None)])
        seconds["ours"] += time.process_time() - start
        seconds["speech"] += len(sound) / RATE
        tokens = [TOKENS[sign] for sign in phonemes(respelled(words, "fr", {}), "fr")]
        inputs = {
            "tokens": [[0, *tokens, 0]],
            "style": styles[len(tokens) - 1],
            "speed": np.array([KOKORO_SPEED], np.float32),
        }
        start = time.process_time()
        model.run(None, inputs)
        seconds["bare"] += time.process_time() - start
    return seconds


if __name__ == "__main__":
    if voice_files.absent("fr"):
        raise SystemExit("The files of the voice are absent. `make bench` gets them.")
    with TemporaryDirectory() as empty:
        Path(empty, "kokoro").symlink_to(voice_files.MODEL.path.parent)
        os.environ["APSIDES_CACHE"] = empty
        print(json.dumps(measure()))
