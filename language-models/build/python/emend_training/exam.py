"""Measures exported models on held-out lessons: what the reader finds at a rate of alarms, and behind the screen."""

import sys
import time
from pathlib import Path

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from .lessons import Record, read_records, stack

ALARMS_PER_1000_TOKENS = (0.5, 1, 2, 4)
SHARES_READ = (0.1, 0.15, 0.2, 0.3)


def session(path: Path) -> onnxruntime.InferenceSession:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    return onnxruntime.InferenceSession(path, options)


def inputs_of(record: Record) -> dict[str, NDArray[np.int32]]:
    batch = stack([record])
    given = {"pieces": batch.pieces, "starts": batch.starts, "questions": batch.questions}
    return {name: numbers.flatten().int().numpy() for name, numbers in given.items()}


def likeliest_changes(reader: onnxruntime.InferenceSession, record: Record) -> list[tuple[float, bool]]:
    """For each token and gap: the odds of its likeliest change, and whether the author made it. No typos or commas."""
    batch = stack([record])
    arcs, omissions = reader.run(None, inputs_of(record))
    places, changes, right = batch.questions[:, 0].numpy(), batch.questions[:, 2].numpy(), batch.right.numpy()
    found = []
    for place in np.unique(places[changes > 2]):
        best = np.where(places == place, arcs, -np.inf).argmax()
        found.append((float(arcs[best]), bool(right[best])))
    by_gap = omissions.reshape(len(batch.gaps), -1)[:, :-1]
    return found + [
        (float(odds.max()), int(odds.argmax()) + 1 == gap)
        for odds, gap in zip(by_gap, batch.gaps.tolist(), strict=True)
    ]


def main(folder: Path, models: Path, every: int) -> None:
    reader, screen = session(models / "reader.onnx"), session(models / "screen.onnx")
    records = read_records(folder / "reader-exam.bin")[::every]
    mistakes = np.array(
        [int((batch.labels != 0).sum() + (batch.gaps > 0).sum()) for batch in (stack([record]) for record in records)]
    )
    tokens = np.array([int(record[1]) for record in records])
    started = time.process_time()
    found = [likeliest_changes(reader, record) for record in records]
    print(f"reader: {tokens.sum() / (time.process_time() - started):.0f} tokens a second")
    doubts = np.array(
        [
            screen.run(None, {name: inputs_of(record)[name] for name in ("pieces", "starts")})[0].max()
            for record in records
        ]
    )
    sound = mistakes == 0
    alarms = sorted(
        (odds for changes, clean in zip(found, sound, strict=True) if clean for odds, _ in changes), reverse=True
    )
    by_doubt = np.argsort(-doubts[sound])
    read = np.cumsum(tokens[sound][by_doubt]) / tokens[sound].sum()
    limits = [doubts[sound][by_doubt][np.searchsorted(read, share)] for share in SHARES_READ]
    print("screen's limits", {share: round(float(limit), 2) for share, limit in zip(SHARES_READ, limits, strict=True)})
    for rate in ALARMS_PER_1000_TOKENS:
        threshold = alarms[int(rate * tokens[sound].sum() / 1000)]
        caught = np.array([sum(right for odds, right in changes if odds > threshold) for changes in found])
        screened = " ".join(f"{caught[doubts > limit].sum() / mistakes.sum():.1%}" for limit in limits)
        print(f"{rate} alarms, from {threshold:.2f}: {caught.sum() / mistakes.sum():.1%} caught; screened {screened}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3]) if len(sys.argv) > 3 else 1)
