"""Fine-tunes the reader on the lessons in a folder, and leaves reader.pt there.

A short course shows which parts of the encoder the task needs. The rest is pruned, and then the full course follows.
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
SHORT_COURSE_BATCHES = 1200
PRUNING_BATCHES = 48


def train(model: Reader, drill: list[list[Record]], practice: list[list[Record]], checkpoint: Path) -> None:
    trained = [(name, weights) for name, weights in model.named_parameters() if weights.requires_grad]
    groups = [
        {"params": [weights for name, weights in trained if not name.startswith(HEADS)], "lr": RATES["encoder"]},
        {"params": [weights for name, weights in trained if name.startswith(HEADS)], "lr": RATES["heads"]},
    ]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0, fused=True)
    run_course(model, model.loss, optimizer, drill, practice, checkpoint)


def main(folder: Path) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    drill, practice = (
        in_batches(read_records(folder / f"reader-{name}.bin"), PIECES_PER_BATCH, 0) for name in ("drill", "practice")
    )
    if not (folder / "pruned.pt").exists():
        whole = Reader(folder)
        whole.load_pretrained()
        train(whole, drill[-SHORT_COURSE_BATCHES:], practice[:SHORT_COURSE_BATCHES], folder / "unpruned.pt")
        torch.save(pruned_state(whole, drill[:PRUNING_BATCHES]), folder / "pruned.pt")
    model = Reader(folder)
    model.load(torch.load(folder / "pruned.pt"))
    train(model, drill, practice, folder / "reader.pt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
