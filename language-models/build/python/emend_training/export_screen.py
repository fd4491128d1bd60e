"""Quantises the trained screen in a folder, and writes it to a second folder as an ONNX model."""

import sys
from pathlib import Path

import torch
from onnx import TensorProto
from torch import Tensor

from .graph import Graph, whole
from .quantise import nearest
from .screen import HIDDEN, LAYERS, Screen

EMBEDDING_LEVELS = 24


def write_screen(model: Screen, path: Path) -> None:
    graph = Graph("pieces", "starts")
    table, scales = nearest(model.embeddings.weight, EMBEDDING_LEVELS)
    embedded = graph.op(
        "Mul",
        graph.op(
            "Cast", graph.op("Gather", graph.constant(table, "screen-embeddings.bin"), "pieces"), to=TensorProto.FLOAT
        ),
        scales,
    )
    states = graph.op("Unsqueeze", embedded, whole(1))

    def gates(name: str) -> Tensor:
        """For both directions, in ONNX's order of gates."""
        stored = [model.recurrent.get_parameter(name + direction) for direction in ("", "_reverse")]
        return torch.stack([weights.unflatten(0, (4, HIDDEN))[[0, 3, 1, 2]].flatten(0, 1) for weights in stored])

    for depth in range(LAYERS):
        (inputs, input_scales), (loops, loop_scales) = (
            nearest(gates(f"weight_{part}_l{depth}").mT, 63) for part in ("ih", "hh")
        )
        biases = torch.cat([gates(f"bias_{part}_l{depth}") for part in ("ih", "hh")], 1)
        zeros = torch.zeros_like(input_scales, dtype=torch.int8)
        unused = [""] * 4
        given = [states, inputs, loops, biases, *unused, input_scales, zeros, loop_scales, zeros]
        outputs = graph.op("DynamicQuantizeLSTM", *given, direction="bidirectional", hidden_size=HIDDEN)
        states = graph.op("Reshape", outputs, whole(-1, 1, 2 * HIDDEN))
    at_tokens = graph.op("Gather", graph.op("Reshape", states, whole(-1, 2 * HIDDEN)), "starts")
    mixed = graph.op("Relu", graph.op("Gemm", at_tokens, model.mix.weight, model.mix.bias, transB=1))
    doubts = graph.op("Gemm", mixed, model.head.weight, model.head.bias, transB=1)
    graph.save(path, doubts=graph.op("Reshape", doubts, whole(-1)))


@torch.no_grad()
def main(folder: Path, into: Path) -> None:
    screen = Screen()
    screen.load_state_dict(torch.load(folder / "screen.pt")["model"])
    write_screen(screen, into / "screen.onnx")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
