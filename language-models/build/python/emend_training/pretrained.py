"""Fetches RoBERTa base. Run as a module, it lists the model's pieces as plain text, in a JSON file."""

import json
import sys
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file

MODEL = "FacebookAI/roberta-base"
REVISION = "e2da8e2f811d1448a5b465c236feacd80ffbac7b"


def weights() -> dict[str, torch.Tensor]:
    return load_file(hf_hub_download(MODEL, "model.safetensors", revision=REVISION))


def piece_ids() -> dict[str, int]:
    """The pieces that are whole characters and hold no line break."""
    printable = [*range(33, 127), *range(161, 173), *range(174, 256)]
    others = [byte for byte in range(256) if byte not in printable]
    byte_of = {chr(byte): byte for byte in printable} | {chr(256 + at): byte for at, byte in enumerate(others)}
    stored: dict[str, int] = json.loads(Path(hf_hub_download(MODEL, "vocab.json", revision=REVISION)).read_bytes())
    decoded = {bytes(byte_of[letter] for letter in piece).decode(errors="replace"): id for piece, id in stored.items()}
    return {piece: id for piece, id in decoded.items() if "\ufffd" not in piece and piece.isprintable()}


if __name__ == "__main__":
    ordinary = [piece for piece in piece_ids() if not (piece.startswith("<") and piece.endswith(">"))]
    Path(sys.argv[1]).write_text(json.dumps(ordinary))
