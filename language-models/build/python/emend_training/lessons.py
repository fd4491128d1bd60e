"""Reads the records that prose/lessons.ts writes, and stacks them into batches."""

import random
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

PAD = 1
UNSURE = -1
ARC_WIDTH = 8

Record = NDArray[np.int16]


@dataclass
class Batch:
    """Places are tokens and sentence ends, numbered through the batch, as are the pieces that they point to."""

    pieces: torch.Tensor
    # For each place: its first piece, its label, its gap's label, its sentence, and that sentence's weight.
    starts: torch.Tensor
    labels: torch.Tensor
    gaps: torch.Tensor
    sentences: torch.Tensor
    weights: torch.Tensor
    # For each arc: the numbers of its question, and whether it is right.
    questions: torch.Tensor
    right: torch.Tensor


def read_records(path: Path) -> list[Record]:
    numbers = np.fromfile(path, dtype=np.int16)
    records, at = [], 0
    while at < len(numbers):
        pieces, tokens, arcs = numbers[at : at + 3].tolist()
        end = at + 4 + pieces + 3 * (tokens + 1) + ARC_WIDTH * arcs
        records.append(numbers[at:end])
        at = end
    return records


def in_batches(records: list[Record], pieces_per_batch: int, seed: int) -> list[list[Record]]:
    """Sentences of like length go together, so that little is padding."""
    chance = random.Random(seed)
    batches: list[list[Record]] = [[]]
    for record in sorted(records, key=lambda record: (record[0], chance.random())):
        if (len(batches[-1]) + 1) * int(record[0]) > pieces_per_batch:
            batches.append([])
        batches[-1].append(record)
    chance.shuffle(batches)
    return batches


def stack(records: list[Record]) -> Batch:
    width = max(int(record[0]) for record in records)
    pieces = np.full((len(records), width), PAD)
    places, arcs = [], []
    first_place = 0
    for row, record in enumerate(records):
        numbers = record.astype(np.int64)
        length, tokens, _, weight = numbers[:4].tolist()
        arcs_at = 4 + length + 3 * (tokens + 1)
        pieces[row, :length] = numbers[4 : 4 + length]
        own = numbers[4 + length : arcs_at].reshape(-1, 3) + [row * width, 0, 0]
        places.append(np.hstack([own, np.tile([row, weight], (tokens + 1, 1))]))
        arcs.append(numbers[arcs_at:].reshape(-1, ARC_WIDTH))
        arcs[-1][:, :2] += first_place
        first_place += tokens + 1
    starts, labels, gaps, sentences, weights = torch.from_numpy(np.vstack(places)).unbind(1)
    asked = torch.from_numpy(np.vstack(arcs))
    return Batch(
        torch.from_numpy(pieces), starts, labels, gaps, sentences, weights / 100, asked[:, :-1], asked[:, -1] > 0
    )
