"""Quantises the trained reader in a folder, and writes it to a second folder as an ONNX model."""

import sys
from pathlib import Path

import torch
from onnx import TensorProto
from torch import Tensor, nn

from .graph import Graph, whole
from .quantise import Inputs, compensated, observed_inputs
from .reader import EMBEDDING_STEP, HEAD_WIDTH, STEPS_PER_NAT, WIDTH, Reader

# Without VNNI, two products of a weight and an input are summed in 16 bits, so a weight may have only 7.
WEIGHT_LEVELS = 63
QUESTION_WIDTH = 7
GELU_RANGE, GELU_TERMS = 3.1, 4


class ReaderGraph(Graph):
    """Each call takes one sentence, so that the scale of its activations owes nothing to any other sentence.

    One activation that rounds the other way changes thousands in the next layer, and the odds by a fifth of a nat. So
    the encoder uses only operations that every processor rounds alike, and sums floats in double precision.
    """

    def __init__(self, model: Reader, seen: dict[nn.Module, Inputs]) -> None:
        super().__init__("pieces", "starts", "questions")
        self.model, self.seen = model, seen
        self.table = self.constant((model.embeddings / EMBEDDING_STEP).round().to(torch.int8), "reader-embeddings.bin")
        self.biases = self.constant(model.piece_biases)

    def linear(self, layer: nn.Linear, inputs: str) -> str:
        # A few inputs dwarf the others, which rounding would erase. The weights take over part of that.
        spread = self.seen[layer].largest
        shift = (spread / spread.median()).clamp(min=1) ** 0.6
        weights, scales = compensated(
            layer.weight.T * shift[:, None], WEIGHT_LEVELS, self.seen[layer].products / shift.outer(shift)
        )
        stored = self.constant(weights, "reader-layers.bin")
        return self.op(
            "Add", self.op("DynamicQuantizeMatMul", self.op("Mul", inputs, 1 / shift), stored, scales), layer.bias
        )

    def norm(self, layer: nn.LayerNorm, inputs: str) -> str:
        precise = self.op("Cast", inputs, to=TensorProto.DOUBLE)
        mean = self.op("ReduceMean", precise, whole(1))
        mean_square = self.op(
            "Mul", self.op("ReduceSumSquare", precise, whole(1)), torch.tensor(1 / WIDTH, dtype=torch.double)
        )
        variance = self.op(
            "Add", self.op("Sub", mean_square, self.op("Mul", mean, mean)), torch.tensor(layer.eps, dtype=torch.double)
        )
        centre, spread = (self.op("Cast", value, to=TensorProto.FLOAT) for value in (mean, self.op("Sqrt", variance)))
        return self.op(
            "Add", self.op("Mul", self.op("Div", self.op("Sub", inputs, centre), spread), layer.weight), layer.bias
        )

    def attention(self, projected: str) -> str:
        by_head = self.op("Transpose", self.op("Reshape", projected, whole(0, -1, HEAD_WIDTH)), perm=[1, 0, 2])
        queries, keys, values = self.ops(
            "Split", 3, self.op("Cast", by_head, to=TensorProto.DOUBLE), axis=0, num_outputs=3
        )
        products = self.op("FusedMatMul", queries, keys, transB=1, alpha=HEAD_WIDTH**-0.5)
        attended = self.op("Cast", self.op("MatMul", self.op("Softmax", products), values), to=TensorProto.FLOAT)
        return self.op("Reshape", self.op("Transpose", attended, perm=[1, 0, 2]), whole(0, -1))

    def gelu(self, inputs: str) -> str:
        """The normal distribution as an odd polynomial, which is within 0.003 of it."""
        grid = torch.linspace(0, GELU_RANGE, 400, dtype=torch.double)
        powers = grid[:, None] ** torch.arange(1, 2 * GELU_TERMS, 2)
        # The ends count most: past them, any error is multiplied by the input.
        importance = torch.where(grid == GELU_RANGE, 100, grid)[:, None]
        wanted = torch.special.ndtr(grid).masked_fill(grid == GELU_RANGE, 1)[:, None] - 0.5
        first, *others = torch.linalg.lstsq(powers * importance, wanted * importance).solution.float().flip(0)[:, 0]
        clipped = self.op("Clip", inputs, torch.tensor(-GELU_RANGE), torch.tensor(GELU_RANGE))
        squared = self.op("Mul", clipped, clipped)
        series: str | Tensor = first
        for term in others:
            series = self.op("Add", self.op("Mul", squared, series), term)
        return self.op("Mul", inputs, self.op("Add", self.op("Mul", series, clipped), torch.tensor(0.5)))

    def embedded(self, pieces: str) -> str:
        return self.op(
            "Mul",
            self.op("Cast", self.op("Gather", self.table, pieces), to=TensorProto.FLOAT),
            torch.tensor(EMBEDDING_STEP),
        )

    def encoded(self) -> str:
        model = self.model
        positions = self.op("Slice", model.positions, whole(0), self.op("Shape", "pieces"))
        states = self.norm(model.input_norm, self.op("Add", self.embedded("pieces"), positions))
        for layer in model.layers:
            attended = self.attention(self.linear(layer.qkv, states))
            states = self.norm(layer.merge_norm, self.op("Add", states, self.linear(layer.merge, attended)))
            widened = self.gelu(self.linear(layer.up, states))
            states = self.norm(layer.down_norm, self.op("Add", states, self.linear(layer.down, widened)))
        return states

    def halves(self, head: nn.Linear, states: str) -> list[str]:
        """A head's outputs for the first and for the last piece, each with the shared column added."""
        weights, biases = head.weight.unflatten(0, (2, -1)), head.bias.unflatten(0, (2, -1))
        return [
            self.op("Gemm", states, w[1:] + w[:1], b[1:] + b[:1], transB=1)
            for w, b in zip(weights, biases, strict=True)
        ]

    def write(self, path: Path) -> None:
        model, one = self.model, torch.tensor(1, dtype=torch.int32)
        states = self.encoded()
        predicted = self.norm(model.word_norm, self.op("Gelu", self.linear(model.word, states)))
        questions = self.op("Reshape", "questions", whole(-1, QUESTION_WIDTH))
        start, end, change, *meant = (self.op("Gather", questions, torch.tensor(at), axis=1) for at in range(5))
        places = [self.op("Gather", "starts", start), self.op("Sub", self.op("Gather", "starts", end), one)]

        def fit(vectors: str, pieces: str) -> str:
            products = self.op("Mul", vectors, self.embedded(pieces))
            return self.op(
                "Add", self.op("ReduceSum", products, whole(1), keepdims=0), self.op("Gather", self.biases, pieces)
            )

        as_written = fit(predicted, "pieces")
        gains = [
            self.op("Sub", fit(self.op("Gather", predicted, at), piece), self.op("Gather", as_written, at))
            for at, piece in zip(places, meant, strict=True)
        ]
        costs = self.op(
            "Cast", self.op("Slice", questions, whole(5), whole(QUESTION_WIDTH), whole(1)), to=TensorProto.FLOAT
        )
        terms = self.op("Concat", *(self.op("Unsqueeze", gain, whole(1)) for gain in gains), costs, axis=1)
        weights = self.op("Gather", model.term_weights / torch.tensor([1, 1, STEPS_PER_NAT, STEPS_PER_NAT]), change)
        column = self.op("Unsqueeze", change, whole(1))
        judged = [
            self.op("GatherElements", self.op("Gather", half, at), column, axis=1)
            for half, at in zip(self.halves(model.change_head, states), places, strict=True)
        ]
        arcs = self.op(
            "ReduceSum", self.op("Concat", self.op("Mul", terms, weights), *judged, axis=1), whole(1), keepdims=0
        )
        after, before = self.halves(model.omission_head, states)
        omissions = self.op(
            "Add", self.op("Gather", after, "starts"), self.op("Gather", before, self.op("Sub", "starts", one))
        )
        self.save(path, arcs=arcs, omissions=self.op("Reshape", omissions, whole(-1)))


@torch.no_grad()
def main(folder: Path, into: Path) -> None:
    torch.set_num_threads(1)
    reader = Reader(folder)
    reader.load(torch.load(folder / "reader.pt")["model"])
    ReaderGraph(reader, observed_inputs(reader, folder / "reader-practice.bin")).write(into / "reader.onnx")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
