"""Fine-tunes the reader on the lessons in a folder, and leaves reader.pt there."""

import sys
from pathlib import Path

import torch

from .course import run_course
from .lessons import in_batches, read_records
from .reader import Reader

PIECES_PER_BATCH = 768
RATES = {"encoder": 5e-5, "heads": 6e-4}
HEADS = ("change_head", "omission_head", "term_weights")


def main(folder: Path) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    model = Reader(folder)
    model.load_pretrained()
    trained = [(name, weights) for name, weights in model.named_parameters() if weights.requires_grad]
    groups = [
        {"params": [weights for name, weights in trained if not name.startswith(HEADS)], "lr": RATES["encoder"]},
        {"params": [weights for name, weights in trained if name.startswith(HEADS)], "lr": RATES["heads"]},
    ]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0, fused=True)
    drill, practice = (
        in_batches(read_records(folder / f"reader-{name}.bin"), PIECES_PER_BATCH, 0) for name in ("drill", "practice")
    )
    run_course(model, model.loss, optimizer, drill, practice, folder / "reader.pt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
