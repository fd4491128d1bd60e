"""Fine-tunes the reader on the lessons in a folder, and leaves reader.pt there.

A first course shows which parts of the encoder the task needs. The rest is pruned, and a second course follows.
"""

import sys
from pathlib import Path

import torch

from .course import run_course
from .lessons import Record, in_batches, read_records
from .prune import pruned_state
from .reader import Reader

PIECES_PER_BATCH = 1024
RATES = {"encoder": 6e-5, "heads": 6e-4}
HEADS = ("change_head", "omission_head", "term_weights")
FIRST_PRACTICE_BATCHES = 1200
PRUNING_BATCHES = 64


def train(model: Reader, drill: list[list[Record]], practice: list[list[Record]], checkpoint: Path) -> None:
    trained = [(name, weights) for name, weights in model.named_parameters() if weights.requires_grad]
    groups = [
        {"params": [weights for name, weights in trained if not name.startswith(HEADS)], "lr": RATES["encoder"]},
        {"params": [weights for name, weights in trained if name.startswith(HEADS)], "lr": RATES["heads"]},
    ]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0, fused=True)
    run_course(model, model.loss, optimizer, drill, practice, checkpoint)


def batches_of(lessons: Path) -> list[list[Record]]:
    return in_batches(read_records(lessons), PIECES_PER_BATCH, 0)


def main(folder: Path) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    drill, practice = (batches_of(folder / f"reader-{stage}.bin") for stage in ("drill", "practice"))
    if not (folder / "pruned.pt").exists():
        whole = Reader(folder)
        whole.load_pretrained()
        train(whole, drill, practice[:FIRST_PRACTICE_BATCHES], folder / "unpruned.pt")
        torch.save(pruned_state(whole, practice[-PRUNING_BATCHES:]), folder / "pruned.pt")
    model = Reader(folder)
    model.load(torch.load(folder / "pruned.pt"))
    train(model, drill, practice, folder / "reader.pt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
